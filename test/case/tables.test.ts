import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { scopeOf } from '../../solver/case/parameters.ts';
import { openWasm } from '../../solver/runtime/cpu/wasm-backend.ts';
import { openGpu } from '../../solver/runtime/gpu/backend.ts';
import { openNative } from '../../solver/runtime/native/backend.ts';
import { editCase } from '../../solver/service/case-view.ts';
import { hasCompiler, hasGpu } from '../kernel/backends.ts';
import { runKernel } from '../kernel/run-kernel.ts';
import { engines } from '../service/engines.ts';
import { AWKWARD_TEXT, refusalOf } from './cases.ts';

const newEngine = engines();

function functionOf(table, rest = {}) {
  const scope = scopeOf({ tables: { f: table }, ...rest });
  const { formula } = scope.bind('f(x)', ['x']);
  return { at: (x: number) => formula([x]), ...scope.tables.get('f')! };
}

const STEP = { points: '0, 1 bar\n1 mm, 3 bar\n1 mm, 5 bar\n3 mm, 4 bar' };
const PLACES = [-1, 0, 0.00025, 0.000999, 0.001001, 0.002, 0.003, 1e6];
const VALUES = [1e5, 1e5, 1.5e5, 2.998e5, 4.9995e5, 4.5e5, 4e5, 4e5];

const silent = { compiling: () => undefined, damaged: () => undefined };

test.for([
  ['plain evaluation', true, undefined],
  ['WebAssembly', true, () => openWasm(1)],
  ['native code', await hasCompiler(), () => openNative(1, silent)],
  ['the GPU', await hasGpu(), () => openGpu({ acceptsSoftware: true })],
] as const)(
  'a table interpolates, jumps and holds its ends in %s',
  async ([, isThere, open], { skip }) => {
    skip(!isThere);
    const { at } = functionOf(STEP);
    const backend = await open?.();
    const rows = PLACES.map((x) => [x]);
    const values = backend
      ? runKernel(backend, ([x]) => [at(x)], rows).rows.flat()
      : PLACES.map(at);
    backend?.close?.();
    expect(values).toEqual(VALUES.map((value) => expect.closeTo(value, 0)));
  },
);

test('a falling list and a negative scale keep each value on its side of a jump', () => {
  const parameters = { h: { value: '-2 m', type: 'length' } };
  const points = '2 10\n1 10\n1 20\n0 20';
  expect([0.5, 1.5].map(functionOf({ points }).at)).toEqual([20, 10]);
  const mirrored = functionOf({ points, argumentUnit: 'h', valueUnit: 'degC' }, { parameters });
  expect([-3, -1].map(mirrored.at)).toEqual([283.15, 293.15]);
});

test('a long table is thinned, with a warning only if that changes it', () => {
  const sampled = (f) => ({
    points: Array.from({ length: 3000 }, (_, n) => [n / 1000, f(n / 1000)]),
  });
  const smooth = functionOf(sampled(Math.sin));
  expect([smooth.points.length, smooth.warnings]).toEqual([500, []]);
  expect(smooth.at(1.2345)).toBeCloseTo(Math.sin(1.2345), 4);
  expect(functionOf(sampled((x) => Math.sin(1e3 * x))).warnings).toMatchObject([
    { code: 'table/thinned' },
  ]);
});

test.each([
  [{ tables: { [AWKWARD_TEXT]: STEP } }, /cannot name a table/],
  [{ tables: { sin: STEP } }, /built-in function/],
  [{ tables: { f: STEP }, definitions: { 'f(a)': 'a' } }, /is a table already/],
  [{ tables: { f: {} }, definitions: { 'g(a)': 'f(a)' } }, /has no data/],
  [{ tables: { f: { ...STEP, valueUnit: 'barg' } } }, /"barg" is not a unit/],
  [{ tables: { f: { ...STEP, argumentUnit: 0 } } }, /The scale "0" is 0/],
  [{ tables: [STEP] }, /not a set of keys/],
])('%j is refused, once', (document, message) => {
  expect(refusalOf(() => scopeOf(document))).toMatchObject([
    { message: expect.stringMatching(message) },
  ]);
});

test('renaming a table renames its uses', () => {
  const named = (name: string) => ({
    title: 'A jet (cold)',
    tables: { [name]: STEP },
    initial: { kind: 'given', pressure: `2 * ${name}(y) + ramjet(y)` },
    plots: { wall: { references: [{ table: name }] } },
  });
  const edit = { action: 'set' as const, path: ['tables', 'jet'], value: 'core' };
  expect(editCase(named('jet'), edit)).toEqual(named('core'));
});

test("a file's profile enters through an inlet, and is in the plot, the report and the project", async () => {
  const { call, solve, path } = newEngine();
  writeFileSync(path('jet.csv'), 'y (mm);u (m/s)\n0;800\n400;900\n1000;1200\n');
  writeFileSync(
    path('case.yaml'),
    `tables: { jet: { file: jet.csv } }
geometry:
  kind: blocks
  blocks:
    - corners: [[0, 0], [0.1, 0], [0.1, 1], [0, 1]]
      cells: [4, 20]
      sides: { left: inlet, right: outlet, bottom: wall, top: wall }
physics: { model: perfect-gas }
boundaries:
  inlet: { type: prescribed, velocityX: jet(y), pressure: 1 bar }
  outlet: { type: supersonic-outlet }
  wall: { type: slip-wall }
initial: { kind: given, velocityX: 1000, pressure: 1 bar }
numerics: { backend: wasm }
run: { kind: unsteady, endTime: 2 ms, snapshots: 1 }
plots:
  exit:
    boundary: outlet
    value: { formula: velocityX }
    against: { formula: y }
    references: [{ formula: jet(x) }, { table: jet }]
`,
  );
  const { document } = await call('project:open', { path: path('case.yaml') });
  expect(await solve(document)).toMatchObject({ status: 'finished', problems: [] });
  const plot = await call('view:plot', { runId: 1, snapshot: 'latest', document, name: 'exit' });
  expect(plot.references[0].deviation.size).toBeLessThan(2);
  expect(plot.references[1].points).toEqual([
    [0, 800],
    [0.4, 900],
    [1, 1200],
  ]);

  await call('export:report', { runId: 1, path: path('report.html') });
  expect(readFileSync(path('report.html'), 'utf8')).toMatch(
    /Table jet.*jet\.csv.*2: u \(m\/s\).*3 points/s,
  );
});
