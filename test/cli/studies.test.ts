import Sqlite from 'better-sqlite3';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { templateText } from '../../solver/service/templates.ts';
import { COARSE, solverOf, terminals } from './plenum.ts';

const newTerminal = terminals();

const COUETTE = ['couette', '--set=cells=8', '--threads=1', '--backend=wasm'];
const statuses = ({ points }) => points.map(({ status }) => status);

test('a sweep goes on past bad points, and writes a table and a chart in which names stay text', async () => {
  const { plenum, read, write, files } = newTerminal();
  write('gap.yaml', templateText('couette').replace('label: Wall shear', 'label: "<b>&shear"'));
  const vary = '--vary=gap=1mm,-1mm,=cmd(),2mm';
  const { status, json } = await plenum(
    'sweep',
    'gap.yaml',
    ...COUETTE.slice(1),
    vary,
    '--to=t.csv',
    '--to=c.svg',
    '--json',
  );
  expect([status, json.status]).toEqual([1, 'finished']);
  expect(statuses(json)).toEqual(['converged', 'invalid', 'invalid', 'converged']);
  expect(json.points[1].errors).toEqual([expect.stringMatching(/^gap: .*more than 0/)]);
  // Newton's law of friction, μ·U/h.
  const shear = (gap) => expect.closeTo((1.8e-5 * 29.4) / gap, 4);
  expect(json.points[3]).toMatchObject({
    parameters: { gap: 0.002 },
    results: { wallShear: shear(0.002) },
  });

  const { data } = Papa.parse(read('t.csv').toString(), {
    header: true,
    dynamicTyping: true,
    skipEmptyLines: true,
  });
  expect(data.map(({ gap, wallShear }) => [gap, wallShear])).toEqual([
    [0.001, shear(0.001)],
    [-0.001, null],
    ["'=cmd()", null],
    [0.002, shear(0.002)],
  ]);
  const svg = read('c.svg').toString();
  expect(svg).toContain('&#60;b&#62;&#38;shear (Pa)');
  const [first, second] = [...svg.matchAll(/<circle cx="(.*?)" cy="(.*?)"/g)].map((found) =>
    found.slice(1).map(Number),
  );
  expect([second[0] > first[0], second[1] > first[1]]).toEqual([true, true]);
  expect((await plenum('studies', 'gap.plenum', '--json')).json[0].points).toEqual(json.points);
  expect(files()).toEqual(['c.svg', 'gap.plenum', 'gap.yaml', 't.csv']);
});

test('a point at its step limit says so, and the next one runs', async () => {
  const { plenum, write } = newTerminal();
  write(
    'few.yaml',
    templateText('couette')
      .replace('parameters:', 'parameters:\n  limit: { value: 1 }')
      .replace('run:', 'run:\n  maxSteps: limit'),
  );
  const { json } = await plenum(
    'sweep',
    'few.yaml',
    ...COUETTE.slice(1),
    '--vary=limit=1,1000',
    '--json',
  );
  expect(statuses(json)).toEqual(['unconverged', 'converged']);
  expect([json.points[0].results, json.points[0].warnings]).toEqual([
    {},
    [expect.stringMatching(/limit of 1 step/)],
  ]);
});

test('files can be swept over, and the project keeps them', async () => {
  const { plenum, write } = newTerminal();
  write('wall.csv', 'x_mm,r_mm\n0,30\n20,22\n40,15\n60,18\n90,25\n');
  const { json } = await plenum(
    'sweep',
    'nozzle',
    ...COARSE,
    '--backend=wasm',
    '--vary=contour=wall.csv,gone.csv',
    '--json',
  );
  expect(statuses(json)).toEqual(['converged', 'invalid']);
  expect(json.points[0].results.throatRadius).toBeCloseTo(0.015, 3);
  expect(json.points[1].errors).toEqual([
    expect.stringMatching(/gone\.csv: There is no such file/),
  ]);
});

test.each([
  [['sweep', '--vary=gap'], /--vary: .*Write it as/],
  [['sweep', '--vary=gap=-1,-2'], /gap: .*out of range/],
  [['sweep', '--vary=gap=1mm', '--to=a.xlsx'], /--to: .*\.csv or an \.svg/],
  [['sweep', '--vary=gap=1mm', '--to=a.svg', '--result=wallSher'], /Did you mean "wallShear"/],
  [['converge', '--ratio=1.1'], /ratio: .*1\.3 to 4/],
])('%j is bad input, and leaves no file', async ([command, ...options], message) => {
  const { plenum, files } = newTerminal();
  const { status, stderr } = await plenum(command, 'couette', ...options);
  expect([status, stderr, files()]).toEqual([2, expect.stringMatching(message), []]);
});

test('a goal is met, or is said to be out of reach', async () => {
  const { plenum } = newTerminal();
  const seek = (vary) => plenum('seek', ...COUETTE, vary, '--goal=wallShear=2Pa', '--json');
  const met = await seek('--vary=gap');
  expect([met.status, met.json.outcome, met.json.points.length]).toEqual([0, 'reached', 3]);
  expect(met.json.nearest.parameters.gap / ((1.8e-5 * 29.4) / 2)).toBeCloseTo(1, 3);
  const missed = await seek('--vary=gap=1mm..1.1mm');
  expect([missed.status, missed.json.outcome]).toEqual([1, 'out-of-reach']);
  expect(missed.json.conclusion).toMatch(/cannot be reached: Wall shear stays below 2 Pa/);
});

test("a grid study's band covers the exact heat flux, and a further mesh narrows it", async () => {
  const { plenum } = newTerminal();
  const command = [
    'converge',
    ...COUETTE,
    '--set=cells=32',
    '--set=pressureGradient=-3177',
    '--ratio=2',
    '--json',
  ];
  // μ·h·(a²/2 + a·c/6 + c²/24), with a = U/h and c = −h·(dp/dx)/μ.
  const exact = 1.8e-8 * (29400 ** 2 / 2 + (29400 * 176500) / 6 + 176500 ** 2 / 24);
  const [three, four] = [
    (await plenum(...command)).json,
    (await plenum(...command, '--meshes=4')).json,
  ];
  expect(four.points.map(({ run, cells }) => [run, cells])).toEqual([
    [1, 32],
    [2, 64],
    [3, 128],
    [4, 256],
  ]);
  const found = [three, four].map(({ convergence }) => convergence.lowerHeatFlux);
  for (const { value, band, order } of found) {
    expect(Math.abs(value - exact)).toBeLessThan(band);
    expect(order).toBeCloseTo(2, 0.5);
  }
  expect(found[1].band).toBeLessThan(found[0].band / 3);
});

test.runIf(process.platform === 'linux')(
  'a sweep outlives Ctrl+C, a kill and the loss of its solver, and redoes nothing',
  async () => {
    const { start, plenum, path } = newTerminal();
    // The second point cannot finish, however fast the machine.
    const command = [
      'sweep',
      'blast',
      '--set=cells=16',
      '--set=levels=0',
      '--vary=endTime=0.01,1e9,0.02',
      '--threads=1',
      '--backend=wasm',
      '--json',
    ];
    const UNDER_WAY = /Point 2 of 3[^]*% {2}step/;
    const firstRun = () => {
      const database = new Sqlite(path('blast.plenum'));
      const summary = database.prepare('SELECT summary FROM runs WHERE id = 1').pluck().get();
      database.close();
      return summary;
    };

    const first = start(...command);
    await first.said(UNDER_WAY);
    first.child.kill('SIGINT');
    const stopped = await first.ended;
    expect([stopped.status, stopped.json.status, ...statuses(stopped.json)]).toEqual([
      1,
      'stopped',
      'finished',
      'stopped',
      'queued',
    ]);
    const before = firstRun();

    const repeated = start(...command);
    await repeated.said(/Point 2 of 3/);
    repeated.child.kill('SIGKILL');
    await repeated.ended;

    const resumed = start('resume', 'blast.plenum', '--threads=1', '--backend=wasm', '--json');
    await resumed.said(UNDER_WAY);
    process.kill(solverOf(resumed.child.pid), 'SIGKILL');
    const { json } = await resumed.ended;
    expect(json).toMatchObject({ study: 1, status: 'finished' });
    expect(json.points.map(({ run, status }) => [run, status])).toEqual([
      [1, 'finished'],
      [2, 'failed'],
      [3, 'finished'],
    ]);
    expect(json.points[1].errors).toEqual([expect.stringMatching(/ended from outside/)]);
    expect(firstRun()).toBe(before);
    expect((await plenum('inspect', 'blast.plenum', '--json')).json.runs).toHaveLength(3);
  },
);
