import { rmSync, writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { withValueAt } from '../../solver/case/edit.ts';
import { template } from '../case/cases.ts';
import { circle, dxf, line, polyline, WALL } from '../formats/drawings.ts';
import { C_GRID, CUBES, RING, STEP, textGrid } from '../formats/grids.ts';
import { bytesOf, lacksSamples } from '../formats/samples.ts';
import { BOX, textStl } from '../formats/surfaces.ts';
import { engines } from './engines.ts';

const { call, solve, work, path } = engines()();

const CHAMBER = [[0, 0], ...WALL, [120, 0]];
const PLAIN = {
  unit: 'auto',
  role: 'gas',
  skippedLayers: [],
  closesGaps: false,
  movesToOrigin: true,
};

const preview = (name: string, content) =>
  call('import:preview', { file: { name, bytes: Buffer.from(content) } });

/** With the choice that the preview proposes, unless it is changed. */
async function started(name: string, content, changes = {}) {
  const { uses, role } = await preview(name, content);
  const { document } = await call('import:new', {
    choice: { ...PLAIN, use: uses[0], role, ...changes },
  });
  const coarse =
    document.geometry.dimensions === 3
      ? withValueAt(document, ['geometry', 'cells'], 12)
      : document;
  return { document, ...(await call('case:view', { document: coarse })) };
}

const boxOf = ({ preview }) =>
  [...preview.section.box.min, ...preview.section.box.max].map((x) => Number(x.toFixed(6)) + 0);

test('a half section beside a far centre line starts a case that is ready to run', async () => {
  const far = CHAMBER.map(([x, y]) => [x + 900, y + 400]);
  const view = await started(
    'motor.dxf',
    dxf([polyline(far, true), line([890, 400], [1030, 400], 'Axis')]),
  );
  expect(view.problems).toEqual([]);
  expect(Object.keys(view.document.boundaries).sort()).toEqual(['axis', 'inlet', 'outlet', 'wall']);
  expect(boxOf(view)).toEqual([0, 0, 0.12, 0.028]);
});

test('the unit can be corrected, a gap closed and a layer left out', async () => {
  const drawing = dxf([
    polyline([...CHAMBER, [0.5, 0]], false, 'Gas'),
    circle([0, 25], 9).with(3, 'Bolts'),
  ]);
  expect(await preview('open.dxf', drawing)).toMatchObject({ gaps: 1, layers: ['Bolts', 'Gas'] });
  const choice = { unit: 'cm', skippedLayers: ['Bolts'] };
  expect((await started('open.dxf', drawing, choice)).problems[0].message).toContain('gap of 5 mm');
  expect(boxOf(await started('open.dxf', drawing, { ...choice, closesGaps: true }))).toEqual([
    0, 0, 1.2, 0.28,
  ]);
});

test("an STL's solids become boundaries, and a lone solid stands in a stream", async () => {
  const duct = await started(
    'duct.stl',
    textStl({ inlet: BOX.slice(0, 2), exit: BOX.slice(2, 4), side: BOX.slice(4) }),
  );
  expect(duct.problems).toEqual([]);
  expect(duct.document.boundaries).toEqual({
    inlet: { type: 'reservoir' },
    exit: { type: 'pressure-outlet' },
    side: { type: 'wall' },
  });
  const body = await started('body.stl', textStl({ box: BOX }));
  expect(body.problems).toEqual([]);
  expect(body.document.sketch.shapes.map(({ kind, role }) => [kind, role])).toEqual([
    ['rectangle', undefined],
    ['file', 'solid'],
  ]);
});

test('an imported file stays in the project, beside an earlier one of its name', async () => {
  let { document } = await call('project:new', { template: 'nozzle' });
  for (const scale of [1, 2]) {
    writeFileSync(path('wall.dxf'), dxf([polyline(WALL.map(([x, y]) => [scale * x, y]))]));
    await call('import:preview', { file: path('wall.dxf') });
    document = await call('import:add', { choice: { ...PLAIN, use: 'wall' }, document });
  }
  expect(document.parameters.contour.value).toBe('wall (2).dxf');
  await call('project:save', { document, path: path('moved.plenum') });
  await call('project:close');
  rmSync(path('wall.dxf'));
  await call('project:open', { path: path('moved.plenum') });
  expect(boxOf(await call('case:view', { document }))).toEqual([0, 0, 0.24, 0.028]);
});

// A missed join would be refused, and faces that do not close their cells would disturb the stream.
test.each([
  ['part of a side', STEP],
  ['an O cut', RING],
  ['a C cut', C_GRID],
  ['turned 3D blocks', CUBES],
])('a uniform stream passes through a grid joined on %s', async (_, blocks) => {
  const { document } = await started('grid.p3d', textGrid(blocks));
  const stream = { type: 'prescribed', pressure: 1e5, velocityX: 200, velocityY: 90 };
  const { status, results } = await solve({
    ...document,
    boundaries: Object.fromEntries(Object.keys(document.boundaries).map((name) => [name, stream])),
    run: { kind: 'unsteady', endTime: '5 ms' },
  });
  expect(status).toBe('finished');
  expect(results.peakPressure).toBeCloseTo(1e5, 4);
});

describe.skipIf(lacksSamples)('the published ejector grid', () => {
  test('reaches the Mach number of its pressure ratio', async () => {
    const { document, preview } = await started('ejector.p3dfmt', bytesOf('ejector_nozzle.p3dfmt'));
    expect(preview.cells).toBe(30 * 40 + 30 * 70 + 100 * 120);
    const { status, results } = await solve(withValueAt(document, ['geometry', 'coarsening'], 10));
    expect(status).toBe('converged');
    const isentropic = Math.sqrt(5 * ((120_000 / 101_325) ** (1 / 3.5) - 1));
    expect(Math.abs(results.peakMach / isentropic - 1)).toBeLessThan(0.03);
  });
});

describe('long work', () => {
  const SLOW = template('ramp', { mesh: 'embedded', cells: 400, levels: 8 });

  test('a check tells its progress and can be cancelled, which leaves the forms', async () => {
    await call('project:new', { template: 'ramp' });
    const checking = call('case:view', { document: SLOW });
    expect((await work()).fraction).toBeLessThanOrEqual(1);
    await call('work:cancel');
    const { problems, tree } = await checking;
    expect(problems).toMatchObject([{ code: 'work/cancelled' }]);
    expect(tree.map(({ label }) => label)).toContain('Mesh');
    expect((await call('case:view', { document: template('ramp') })).problems).toEqual([]);
  });

  test('a start that is cancelled leaves no run', async () => {
    await call('project:new', { template: 'ramp' });
    const refused = expect(call('run:start', { document: SLOW })).rejects.toThrow('cancelled');
    await work();
    await call('run:cancel');
    await refused;
    expect((await call('project:current')).runs).toEqual([]);
  });
});
