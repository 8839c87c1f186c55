import Sqlite from 'better-sqlite3';
import { expect, test } from 'vitest';
import { templateText } from '../../solver/service/templates.ts';
import { COARSE, QUICK_TUBE, terminals } from './plenum.ts';

const newTerminal = terminals();

test.each([
  ['run solid-motor --set throatRadius=50mm', /^throatRadius: .*case radius.* Narrow/],
  ['run solid-motor --set throatRadius=10kg', /^throatRadius: .*a mass.* mm/],
  ['run solid-motor --set throatRadios=10mm', /^throatRadios: .*Did you mean "throatRadius"/],
  ['run solid-motor --set throatRadius', /^--set: .*NAME=VALUE/],
  ['run solid-moter', /^solid-moter: .*Did you mean "solid-motor"/],
  ['run blast --set cells=100000', /^cells: .*10,000,000,000 cells needs .* GB.* Lower cells/],
  ['run blast --threads 0', /^--threads: .*1 to 256/],
  ['run blast --backend cuda', /--backend .*wasm, native, gpu/],
  ['run blast --thread 1', /--threads/],
  ['verify --group moter', /^--group: .*Did you mean "motor"/],
  ['bench blest', /Did you mean "blast"/],
  ['inspect lost.plenum', /^lost\.plenum: .*no such file/],
])('plenum %s exits with 2 and leaves no file', async (line, message) => {
  const { plenum, files } = newTerminal();
  const { status, json, stderr } = await plenum('--json', ...line.split(' '));
  expect(status).toBe(2);
  expect(json).toEqual({
    status: 'failed',
    warnings: [],
    errors: [expect.stringMatching(message)],
  });
  expect(stderr).toContain(json.errors[0]);
  expect(files()).toEqual([]);
});

test('a fault in a case file has its line, and one from --set has none', async () => {
  const { plenum, write } = newTerminal();
  const text = templateText('nozzle').replace('  limiterConstant', '  limiterKonstant');
  const line = text.split('\n').findIndex((each) => each.includes('Konstant')) + 1;
  write('mine.yaml', text);
  const inFile = await plenum('run', 'mine.yaml');
  expect(inFile.status).toBe(2);
  expect(inFile.stderr).toContain(`mine.yaml, line ${line}, numerics.limiterKonstant: `);
  expect(inFile.stderr).toContain('Did you mean "limiterConstant"?');
  expect((await plenum('run', 'mine.yaml', '--set=gamma=9')).stderr).toMatch(/^error: gamma: /);
});

test('a contour that crosses the axis is refused at its point', async () => {
  const { plenum, write, files } = newTerminal();
  write('wall.csv', 'x_mm,r_mm\n0,20\n10,8\n20,-1\n30,15\n');
  const { status, stderr } = await plenum('run', 'nozzle', '--set=contour=wall.csv');
  expect(status).toBe(2);
  expect(stderr).toMatch(/wall\.csv: .*crosses the axis at point 3, \(20 mm, -1 mm\).*positive/);
  expect(files()).toEqual(['wall.csv']);
  expect((await plenum('run', 'wall.csv')).stderr).toContain('run nozzle --set contour=wall.csv');
});

test('an initial state that the solver refuses leaves no project', async () => {
  const { plenum, write, files } = newTerminal();
  write('tube.yaml', templateText('shock-tube').replace('sity: rightDensity', 'sity: 0.7 - x'));
  const { status, stderr } = await plenum('run', 'tube.yaml', '--threads=1');
  expect(status).toBe(2);
  expect(stderr).toContain('initial');
  expect(files()).toEqual(['tube.yaml']);
});

test.each([
  ['run', 'notes.plenum'],
  ['run', 'blast', '--out=notes.plenum'],
  ['resume', 'notes.plenum'],
  ['inspect', 'notes.plenum'],
  ['report', 'notes.plenum', '--to=report.html'],
])("%s %s refuses another program's database, and leaves it as it is", async (...args) => {
  const { plenum, path, read, files } = newTerminal();
  new Sqlite(path('notes.plenum')).exec('CREATE TABLE notes (line TEXT)').close();
  const before = read('notes.plenum');
  const { status, stderr } = await plenum(...args);
  expect(status).toBe(2);
  expect(stderr).toContain('notes.plenum: This file is not a Plenum project.');
  expect(read('notes.plenum').equals(before)).toBe(true);
  expect(files()).toEqual(['notes.plenum']);
});

test('a narrow port warns, and the motor still runs', async () => {
  const { plenum } = newTerminal();
  const { status, json } = await plenum(
    ...['run', 'solid-motor', '--set=portRadius=12mm', ...COARSE, '--json'],
  );
  expect([status, json.status]).toEqual([0, 'converged']);
  expect(json.warnings[0]).toMatch(/^portRadius: .*too narrow.* 1\.44 times/);
  expect(json.results.kn).toBeCloseTo((2 * 12 * 400) / 10 ** 2, 6);
});

test('a diverging run retries, stops, says where, and keeps its last good state', async () => {
  const { plenum, write } = newTerminal();
  write('tube.yaml', templateText('shock-tube').replace('barth-jespersen', 'none'));
  const { status, json, stderr } = await plenum(
    'run',
    'tube.yaml',
    '--set=leftPressure=1e5',
    '--json',
  );
  expect([status, json.status]).toEqual([1, 'failed']);
  expect(stderr).toContain('CFL number of 0.4');
  expect(json.errors).toEqual([expect.stringMatching(/diverged .*near \((49|50)\d.* mm, /)]);
  const probe = await plenum('probe', 'tube.plenum', '--at=0.49,0.05', '--json');
  expect(probe.json.fields.density).toBeCloseTo(1, 12);
});

test('no command overwrites an earlier run', async () => {
  const { plenum, read, write } = newTerminal();
  const PROJECT = 'shock-tube.plenum';
  const inspect = async () => (await plenum('inspect', PROJECT, '--json')).json.runs;
  await plenum('run', ...QUICK_TUBE);
  const [first] = await inspect();
  await plenum('run', ...QUICK_TUBE, '--set=leftDensity=2');
  await plenum('run', 'solid-motor', ...COARSE, '--out', PROJECT);
  expect(await inspect()).toMatchObject([first, { id: 2 }, { id: 3, title: 'Solid motor' }]);
  const probe = await plenum('probe', PROJECT, '--run=1', '--at=0,0', '--json');
  expect(probe.json.fields.density).toBeCloseTo(1, 12);

  write('renamed.csv', read(PROJECT));
  expect((await plenum('export', PROJECT, '--to=renamed.csv')).status).toBe(2);
  expect(read('renamed.csv').equals(read(PROJECT))).toBe(true);
});

test('a project that is cut short is called damaged', async () => {
  const { plenum, read, write } = newTerminal();
  await plenum('run', ...QUICK_TUBE, '--out=whole.plenum');
  write('cut.plenum', read('whole.plenum').subarray(0, 30_000));
  const { status, stderr } = await plenum('probe', 'cut.plenum', '--at=0,0');
  expect(status).toBe(2);
  expect(stderr).toMatch(/cut\.plenum: .*damaged/);
});
