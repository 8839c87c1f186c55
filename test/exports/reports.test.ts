import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import { beforeAll, expect, test } from 'vitest';
import { AWKWARD_TEXT, template } from '../case/cases.ts';
import { terminals } from '../cli/plenum.ts';
import { engines } from '../service/engines.ts';
import { pdfReader } from './readers.ts';

const { call, solve, path } = engines()();
const { plenum, read, files } = terminals()();
const pdf = pdfReader();

const SIGNS = 'γ Δp ≤ 10⁻³ m² CO₂ Жар';
const HOSTILE = `${AWKWARD_TEXT}</w:t>]]>\u0000\u001b\ud800`;
const PROJECT = () => path('tube.plenum');

beforeAll(async () => {
  await call('project:new', { template: 'shock-tube' });
  const document = template('shock-tube', { cells: 50, levels: 1 });
  document.results.peakMach.label = HOSTILE;
  document.plots = {
    density: {
      value: { formula: 'density' },
      against: { formula: 'x' },
      from: [0, 0.05],
      to: [1, 0.05],
    },
  };
  await solve(document);
  const options = { field: 'density', colourMap: 'grey', range: [0, 2] };
  await call('views:save', {
    name: 'a=b',
    view: { caption: SIGNS, runId: 1, snapshot: 0, options },
  });
  const { choice } = await call('report:offer', { runId: 1 });
  const entry = (id: string, caption = '') => ({ id, isIncluded: true, caption });
  const unwanted = choice.figures.map((figure) => ({ ...figure, isIncluded: false }));
  await call('report:choose', {
    choice: {
      author: HOSTILE,
      sections: [
        { id: 'figures', isIncluded: true },
        { id: 'balances', isIncluded: false },
      ],
      figures: [entry('view:a=b'), entry('pressure', HOSTILE), ...unwanted],
    },
  });
  await call('project:save', { document, path: PROJECT() });
});

const SECTIONS = [
  'Figures',
  'Summary',
  'Geometry',
  'Plots',
  'Inputs',
  'Mesh',
  'Numerics',
  'History',
  'Version',
];

const ENTITIES = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
const textOf = (markup: string) =>
  markup
    .replace(/<[^>]*>/g, '')
    .replace(/&(#?)(\w+);/g, (_, isCode, name) =>
      isCode ? String.fromCharCode(name) : ENTITIES[name],
    );
const all = (text: string, pattern: RegExp) =>
  [...text.matchAll(pattern)].map(([, found]) => textOf(found));

async function htmlReport(...flags: string[]) {
  const { stderr, status } = await plenum('report', PROJECT(), '--to=report.html', ...flags);
  expect(status, stderr).toBe(0);
  const page = String(read('report.html'));
  return {
    page,
    headings: all(page, /<section[^>]*><h2>(.*?)<\/h2>/g),
    figures: all(page, /<figcaption>(.*?)<\/figcaption>/gs),
  };
}

test("the command line honours the project's sections, figures and captions", async () => {
  const { page, headings, figures } = await htmlReport();
  expect(headings).toEqual([...SECTIONS, 'Case file']);
  expect(figures[0]).toBe(`Figure 1. ${SIGNS}`);
  expect(figures[1]).toContain(`Figure 2. ${AWKWARD_TEXT}</w:t>]]>`);
  expect(figures[2]).toMatch(/^Figure 3. Boundaries/);
  expect(page).not.toMatch(/<img src=x|[^\P{Cc}\n]/u);
});

test("flags take the place of the project's choice", async () => {
  const flags = [
    '--sections=balances,figures,mesh',
    '--without=mesh',
    '--figure=mach',
    '--figure=a=b=p = 1',
    '--title=Review',
  ];
  const { page, headings, figures } = await htmlReport(...flags);
  expect(headings).toEqual(['Balances', 'Figures']);
  expect(figures).toEqual(['Figure 1. Mach number.', 'Figure 2. p = 1']);
  expect(page).toContain('<h1>Review</h1>');
});

test.each([
  [['report', '--to=new/b.pdf', '--sections=sumary'], /--sections.*"summary"/],
  [['report', '--to=b.pdf', '--figure=presure=High'], /--figure.*"pressure"/],
  [['export', '--to=b.png', '--view=other'], /--view.*a=b/],
  [['export', '--to=b.png', '--field=pressure', '--range=1m,2m'], /--range/],
  [['export', '--to=b.svg'], /--plot NAME/],
  [['export', '--to=new/deep/b.svg', '--result=peakMack'], /"peakMach"/],
])('%j is bad input', async ([command, ...flags], message) => {
  const before = files();
  const { status, stderr } = await plenum(command, PROJECT(), ...flags);
  expect(stderr).toMatch(message);
  expect([status, files()]).toEqual([2, before]);
});

test('a Word report has the same contents, as text and with page numbers', async () => {
  await call('export:report', { runId: 1, path: path('report.docx') });
  const parts = unzipSync(readFileSync(path('report.docx')));
  const [body, properties] = ['word/document.xml', 'docProps/core.xml'].map((name) =>
    strFromU8(parts[name]),
  );
  expect(body + properties).not.toMatch(/<img|[^\P{Cc}\n]/u);
  const styled = (style: string) =>
    body
      .split('</w:p>')
      .filter((part) => part.includes(`<w:pStyle w:val="${style}"/>`))
      .map((part) => textOf(part.replace(/<w:instrText.*?<\/w:instrText>/g, '')));
  expect(styled('Heading1')).toEqual(SECTIONS);
  expect(styled('TOC1').map((line) => /^(?:Contents)?\d+(\D+)\d+$/.exec(line)?.[1])).toEqual(
    SECTIONS,
  );
  const [first, second] = styled('Caption');
  expect(first).toBe(`Figure 1. ${SIGNS}`);
  expect(second).toContain(`Figure 2. ${AWKWARD_TEXT}</w:t>]]>`);
});

pdf.test('the contents of a PDF report lead to its headings, and none ends a page', async () => {
  expect(await call('export:report', { runId: 1, path: path('report.pdf') })).toEqual([]);
  const pages = pdf.pagesOf(path('report.pdf'));
  [...SECTIONS, 'Case file'].forEach((title, index) => {
    const heading = `${index + 1} ${title}`;
    const page = pages.findIndex((lines) => lines.includes(heading));
    expect(pages[0]).toContain(`${heading} ${page + 1}`);
    expect(pages[page].at(-2)).not.toBe(heading);
  });
  pages.forEach((lines, index) => {
    expect(lines.at(-1)).toBe(`Shock tube · run 1 Page ${index + 1} of ${pages.length}`);
    expect(lines.at(-2)).not.toMatch(/^Table \d/);
    if (/^Figure \d/.test(lines[0]))
      expect(pdf.pagesWithPictures(path('report.pdf'))).toContain(index + 1);
  });
  const text = pages.flat().join(' ');
  expect(text).toContain(`Figure 1. ${SIGNS}`);
  expect(text).toContain(`Figure 2. ${AWKWARD_TEXT}`);
  execFileSync('pdfdetach', [
    '-savefile',
    'case.yaml',
    '-o',
    path('case.yaml'),
    path('report.pdf'),
  ]);
  expect(readFileSync(path('case.yaml'), 'utf8')).toContain('title: Shock tube');
});

test('a PDF report warns of letters that its typeface lacks', async () => {
  const { json } = await plenum(
    'report',
    PROJECT(),
    '--to=r.pdf',
    '--sections=version',
    '--title=火箭',
    '--json',
  );
  expect(json.warnings).toEqual([expect.stringMatching(/火 箭.*HTML or DOCX/)]);
});

test("an SVG chart draws Sod's densities in proportion, and keeps a label as text", async () => {
  await plenum('export', PROJECT(), '--to=mach.svg', '--result=peakMach');
  expect(all(String(read('mach.svg')), /<text[^>]*>(.*?)<\/text>/g).join()).toContain(AWKWARD_TEXT);

  await plenum('export', PROJECT(), '--to=density.svg', '--plot=density', '--snapshot=0');
  const svg = String(read('density.svg'));
  const heightOf = (label: string) =>
    Number(new RegExp(`y="([\\d.]+)" text-anchor="end"[^>]*>${label}<`).exec(svg)![1]);
  const [, top, curve] = /<svg x="\d+" y="(\d+)"[^>]*><path d="([^"]*)" stroke="rgb/.exec(svg)!;
  const heights = all(curve, / ([\d.]+)/g).map((y) => Number(top) + Number(y));
  // A label's baseline lies 4 below its mark.
  const valueAt = (y: number) =>
    0.2 + (0.8 * (y + 4 - heightOf('0.2'))) / (heightOf('1') - heightOf('0.2'));
  expect([heights[0], heights.at(-1)!].map(valueAt)).toEqual([
    expect.closeTo(1, 2),
    expect.closeTo(0.125, 2),
  ]);
});

test('a saved view is drawn at its own moment and in its own colours', async () => {
  await plenum('export', PROJECT(), '--to=view.png', '--view=a=b', '--width=800');
  const flags = ['--field=density', '--colour-map=grey', '--range=0,2', '--width=800'];
  await plenum('export', PROJECT(), '--to=start.png', '--snapshot=0', ...flags);
  await plenum('export', PROJECT(), '--to=end.png', ...flags);
  expect(read('view.png').equals(read('start.png'))).toBe(true);
  expect(read('view.png').equals(read('end.png'))).toBe(false);
});

test("a report has a sweep's points, and a grid study's bands", async () => {
  const tube = ['shock-tube', '--set=cells=24', '--set=levels=0', '--threads=1', '--out=s.plenum'];
  await plenum('sweep', ...tube, '--vary=leftDensity=2,-1,3');
  const { json } = await plenum('converge', ...tube, '--json');
  await plenum('report', 's.plenum', '--to=s.html', '--run=1', '--sections=studies');
  const page = String(read('s.html'));
  const rows = [...page.matchAll(/<tr>(.*?)<\/tr>/g)].map(([, row]) =>
    all(row, /<td[^>]*>(.*?)<\/td>/g),
  );
  // Half of the tube has each density.
  expect(rows).toContainEqual(expect.arrayContaining(['Finished', '3', String((3 + 0.125) / 2)]));
  expect(rows).toContainEqual(expect.arrayContaining(['Invalid', '–']));
  const peak = rows.find(([label]) => label === 'Peak Mach number')!;
  expect(Number(peak[2])).toBeCloseTo(json.convergence.peakMach.value, 4);
  expect(page).toMatch(/Run 1 is its point 1.*other settings than those of run 1/s);
});
