// Cases that end at once hold their initial state, so every expected integral is a formula's.
import { mkdirSync, readdirSync, readFileSync, renameSync } from 'node:fs';
import { beforeAll, expect } from 'vitest';
import { AWKWARD_TEXT, template } from '../case/cases.ts';
import { DISC, drawnCase, DUCT, GAS_ROUND_DISC, WALL } from '../mesh/drawn-cases.ts';
import { engines } from '../service/engines.ts';
import { vtkReader } from './readers.ts';

const { call, solve, path } = engines()();
const { test, read } = vtkReader();
beforeAll(() => call('project:new', { template: 'blast' }));

const SIDES = { left: 'wall', right: 'wall', bottom: 'wall', top: 'wall' };

const caseOf = (geometry, rest = {}) => ({
  title: `${AWKWARD_TEXT}\nZONE "\\`,
  geometry: { kind: 'blocks', ...geometry },
  physics: { model: 'perfect-gas' },
  boundaries: { wall: WALL },
  initial: { kind: 'given', density: '1 + x', pressure: '1 bar' },
  numerics: { backend: 'wasm' },
  run: { kind: 'unsteady', endTime: 0 },
  ...rest,
});

const CYLINDER = {
  axisymmetric: true,
  blocks: [{ map: ['2 * u', 'v'], cells: [8, 8], sides: { ...SIDES, bottom: 'axis' } }],
};
const WITH_AXIS = { boundaries: { wall: WALL, axis: { type: 'axis' } } };

async function readBack(document, extensions = ['vtu', 'vtm', 'dat']) {
  const summary = await solve(document);
  const paths = extensions.map((extension) => path(`run ${summary.id} & co.${extension}`));
  for (const to of paths)
    await call('export:cells', { runId: summary.id, snapshot: 'latest', path: to });
  const files = read(...paths);
  for (const { complaints, smallest } of files) {
    expect(complaints).toBe('');
    expect(smallest).toBeGreaterThan(0);
  }
  return { summary, files };
}

// The mirrored maps make left-handed blocks. The moment shows values that are not mirrored with their nodes.
test.each([
  { dimensions: 2, map: ['1 - u', 'v'], cells: [16, 16], sides: SIDES, half: 128 },
  {
    dimensions: 3,
    map: ['1 - u', 'v', 'w'],
    cells: [16, 8, 8],
    sides: { ...SIDES, back: 'wall', front: 'wall' },
    half: 512,
  },
])('a mirrored $dimensions D box with one half refined', async ({ dimensions, half, ...block }) => {
  const mesh = { blockCells: 8, regions: [{ where: 'x < 0.3', levels: [1] }] };
  const { summary, files } = await readBack(caseOf({ dimensions, blocks: [block] }, { mesh }));
  for (const file of files) {
    expect(file.levels).toEqual({ 0: half, 1: half * 2 ** dimensions });
    expect(file.blocks).toBe(summary.blocks);
    expect(file.size).toBeCloseTo(1, 6);
    expect(file.statedVolume).toBeCloseTo(1, 6);
    expect(file.mass).toBeCloseTo(3 / 2, 6);
    expect(file.moment).toBeCloseTo(1 / 2 + 1 / 3, 3);
    expect(file.names).toEqual(
      expect.arrayContaining(['pressure', 'temperature', 'mach', 'velocityX']),
    );
  }
  // The coarse half's nodes on the level jump are all nodes of the fine half too.
  expect(files[0].nodes).toBe(dimensions === 2 ? 17 * 33 + 8 * 17 : 17 ** 3 + 8 * 9 * 9);
});

test('an axisymmetric flow is its half plane, with the volumes of whole rings', async () => {
  const fields = { X: { formula: '1 / density' } };
  const { files } = await readBack(caseOf(CYLINDER, { ...WITH_AXIS, fields }), ['vtu', 'plt']);
  for (const { cells, sweep, statedVolume, names } of files) {
    expect(cells).toBe(64);
    expect(2 * Math.PI * sweep).toBeCloseTo(2 * Math.PI, 5);
    expect(statedVolume).toBeCloseTo(2 * Math.PI, 5);
    expect(names).toContain('X_');
  }
});

test('a revolved body fills its polygon', async () => {
  const thirdDimension = { dimensions: 3, cells: 32 };
  const { summary, files } = await readBack(caseOf(CYLINDER, { ...WITH_AXIS, thirdDimension }), [
    'vtu',
  ]);
  const volume = 2 * 16 * Math.sin(Math.PI / 16);
  expect(files[0]).toMatchObject({ cells: summary.cells, size: expect.closeTo(volume, 6) });
  expect(files[0].mass).toBeCloseTo(2 * volume, 5);
});

test.each([2, 3])('the cells in an embedded disc are left out in %iD', async (dimensions) => {
  const solid = dimensions === 3 && { thirdDimension: { dimensions, depth: 1, cells: 4 } };
  const { files } = await readBack(drawnCase([DUCT, DISC], ['wall', 'disc'], {}, solid || {}));
  for (const { size, mass, cells } of files) {
    expect(cells).toBe(files[0].cells);
    expect(size / GAS_ROUND_DISC).toBeCloseTo(1, 2);
    expect(mass / (4 - (1 + DISC.x) * Math.PI * DISC.radius ** 2)).toBeCloseTo(1, 2);
  }
});

test('a time series keeps the mass of a shock tube, also after it has been moved', async () => {
  const tube = template('shock-tube', { cells: 50, levels: 1 });
  const { id } = await solve({ ...tube, run: { ...tube.run, snapshots: 4 } });
  mkdirSync(path('here'));
  await call('export:cells', { runId: id, snapshot: 0, path: path('here/tube.pvd') });
  renameSync(path('here'), path('there'));
  expect(readdirSync(path('there')).sort()).toEqual(['tube-pvd', 'tube.pvd']);
  const [moments] = read(path('there/tube.pvd'));
  expect(moments.map(({ time }) => time)).toEqual(
    [0, 0.05, 0.1, 0.15, 0.2].map((time) => expect.closeTo(time, 9)),
  );
  for (const { mass, size } of moments) expect(mass / size).toBeCloseTo((1 + 0.125) / 2, 6);
  // Sod's mass moves to the right.
  expect(moments[4].moment).toBeGreaterThan(1.05 * moments[0].moment);
});

test('a Tecplot file holds only numbers, and the export says which were not', async () => {
  const fields = { root: { formula: 'sqrt(density - 2)' } };
  const { id } = await solve(caseOf(CYLINDER, { ...WITH_AXIS, fields }));
  const warnings = await call('export:cells', {
    runId: id,
    snapshot: 'latest',
    path: path('root.dat'),
  });
  expect(warnings).toMatchObject([{ place: 'root', code: 'export/not-finite' }]);
  const lines = readFileSync(path('root.dat'), 'utf8').split('\n');
  expect(lines[0]).toMatch(/^TITLE = "[^"\\]+"$/);
  expect(lines.slice(4).join(' ')).toMatch(/^[-+\d.e ]+$/);
});
