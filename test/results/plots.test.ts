import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Scope } from '../../solver/case/scope.ts';
import { plotViewOf } from '../../solver/results/plots/plot.ts';
import { solutionOf } from '../../solver/results/solution.ts';
import { prepareCase } from '../../solver/simulation/prepare-case.ts';
import { solve } from '../../solver/simulation/solve.ts';
import { takeMeasure } from '../../solver/verification/measures.ts';
import { AWKWARD_TEXT, refusalOf, template } from '../case/cases.ts';
import { engines } from '../service/engines.ts';

const newEngine = engines();

/** A case that takes no step, so that its cells hold the given density. */
const stillCase = (blocks, density: string, plot, rest = {}) => ({
  geometry: { kind: 'blocks', blocks },
  physics: { model: 'perfect-gas' },
  boundaries: { wall: { type: 'slip-wall' }, outer: { type: 'slip-wall' } },
  initial: { kind: 'given', density, pressure: 1e5 },
  run: { kind: 'unsteady', endTime: 0 },
  plots: { plot: { value: { formula: 'density' }, against: { formula: 'x' }, ...plot } },
  ...rest,
});

async function plotted(document) {
  const prepared = prepareCase(document);
  const { blocks } = await solve(prepared, { backend: 'wasm', threads: 1 });
  const solution = solutionOf(prepared, { step: 0, time: 0 }, blocks);
  const source = { prepared, solution, samples: () => [] };
  const measure = (what) => takeMeasure({ plot: 'plot', ...what }, source, new Scope(), new Map());
  return { ...plotViewOf(prepared.plots[0], source), measure };
}

const SIDES = { left: 'outer', right: 'outer', bottom: 'wall', top: 'outer' };

/** Its cells at the wall are some thousand times as long as they are high. */
const layer = (cells: number) => [
  { map: ['u', '0.01 * (exp(4 * v) - 1) / (exp(4) - 1)'], cells: [cells, cells], sides: SIDES },
];

// Cell values alone would give first order.
test.each([
  ['an oblique line', [0.1, 0], [0.9, 0.01], '2 + sin(3 * (0.1 + 80 * x)) * exp(-300 * x)'],
  ['a line between blocks', [0.5, 0], [0.5, 0.01], '2 + sin(1.5) * exp(-300 * x)'],
])('%s through a boundary layer is sampled to second order', async (_, from, to, formula) => {
  const plot = { from, to, against: { formula: 'y' }, references: [{ formula }] };
  const mesh = { blockCells: 8, regions: [{ fromX: 0.6, levels: [1] }] };
  const errorWith = async (cells: number) =>
    (await plotted(stillCase(layer(cells), '2 + sin(3 * x) * exp(-300 * y)', plot, { mesh })))
      .references[0].deviation!.size;
  expect(Math.log2((await errorWith(16)) / (await errorWith(64))) / 2).toBeGreaterThan(1.5);
});

test('a 3D line reproduces a linear field, also at its ends', async () => {
  const plot = {
    from: [0, 0, -0.03],
    to: [1, 0.01, 0.03],
    value: { formula: 'density / densityAtEnd' },
  };
  const thirdDimension = { dimensions: 3, depth: 0.1, cells: 4 };
  const { measure } = await plotted(
    stillCase(layer(8), '1 + x + 100 * y', plot, { thirdDimension }),
  );
  for (const x of [0, 0.37, 1]) expect(measure({ at: `${x}` })).toBeCloseTo((1 + 2 * x) / 3, 6);
});

const SQUARE = [
  {
    corners: [
      [-1, -1],
      [1, -1],
      [1, 1],
      [-1, 1],
    ],
    cells: [48, 48],
    sides: { ...SIDES, bottom: 'outer' },
  },
];
const DISC = {
  sketch: { shapes: [{ kind: 'circle', role: 'solid', radius: 0.5, boundary: 'wall' }] },
};
const RING = [0, 1].map((half) => ({
  map: ['cos', 'sin'].map((of) => `(0.5 + 0.05 * u) * ${of}(pi * (v + ${half}))`),
  cells: [4, 32],
  sides: { left: 'wall', right: 'outer' },
}));

test.each([
  ['fitted', RING, {}],
  ['extruded', RING, { thirdDimension: { dimensions: 3, depth: 0.1, cells: 4 } }],
  ['embedded', SQUARE, DISC],
])('a cylinder that is %s is read all the way round', async (_, blocks, rest) => {
  const points = [
    ['-180 deg', 2],
    ['-90 deg', 1],
    [0, 2],
    ['90 deg', 3],
    ['180 deg', 2],
  ];
  const plot = { boundary: 'wall', against: { formula: 'atan2(y, x)' }, references: [{ points }] };
  const { references, curve } = await plotted(
    stillCase(blocks, '2 + y / sqrt(x^2 + y^2)', plot, rest),
  );
  expect(references[0].deviation).toMatchObject({ missed: 0, size: expect.closeTo(0, 1.3) });
  const steps = curve.flatMap((part) => part.slice(1).map(([x], n) => Math.abs(x - part[n][0])));
  expect(Math.max(...steps)).toBeLessThan(0.2);
});

test('a line breaks off within a body', async () => {
  const { curve } = await plotted(stillCase(SQUARE, '1', { from: [-2, 0], to: [2, 0] }, DISC));
  const ends = curve.flatMap((part) => [part[0][0], part.at(-1)![0]]);
  expect(ends).toEqual([-1, -0.5, 0.5, 1].map((x) => expect.closeTo(x, 3)));
});

test('a deviation is the largest among the points that the range and the curve cover', async () => {
  const references = [{ points: '0.25\t1,35\n500 mm, 1.48\n3 0' }];
  const plot = { from: [0, 0.005], to: [1, 0.005], references };
  const { measure, references: shown } = await plotted(stillCase(layer(8), '1 + x', plot));
  expect(shown[0].deviation).toMatchObject({ size: expect.closeTo(0.1), at: 0.25, missed: 1 });
  expect(measure({ reference: 0, from: '0.3' })).toBeCloseTo(0.02, 6);
  expect(measure({ reference: 0, from: '2' })).toBeNaN();
});

test('atan2 agrees with the standard one in every octant', () => {
  const { formula } = new Scope().bind('atan2(y, x)', ['y', 'x']);
  for (const y of [-3, -1, 0, 0.2, 1])
    for (const x of [-2, -1, 0, 1, 7]) expect(formula([y, x])).toBeCloseTo(Math.atan2(y, x), 14);
});

const LINE = { from: [0, 0], to: [1, 0] };

test.each([
  [{}, 'value.formula', /is a field.*from and to/],
  [{ from: [0, 0] }, 'to', /only one end/],
  [{ boundary: 'wal' }, 'boundary', /Did you mean "wall"/],
  [{ ...LINE, value: { formula: 'densty' } }, 'value.formula', /Did you mean "density"/],
  [{ ...LINE, against: { formula: 'x', log: true, min: 0 } }, 'against.min', /above 0/],
  [{ ...LINE, references: [{}] }, 'references[0].points', /no data/],
  [{ ...LINE, references: [{ points: [[0, 1], [2]] }] }, 'references[0].points', /Point 2/],
])('the faulty plot %j is refused at its %s', (plot, key, wording) => {
  const [{ place, message, remedy }] = refusalOf(() => prepareCase(stillCase(layer(8), '1', plot)));
  expect(place).toBe(`plots.plot.${key}`);
  expect(`${message} ${remedy}`).toMatch(wording);
});

test('plots that are added after a run follow its snapshots, and are exported', async () => {
  const { call, solve: run, path } = newEngine();
  const tube = template('shock-tube', { cells: 100, levels: 0, 'numerics.backend': 'wasm' });
  await call('project:new', { template: 'shock-tube' });
  const { id: runId } = await run(tube);
  // Sod's density behind the shock and before it, and the mass of the two halves.
  const references = [
    {
      label: AWKWARD_TEXT,
      points: [
        [0.77, 0.26557],
        [0.95, 0.125],
      ],
    },
  ];
  const plots = {
    sod: { ...LINE, value: { formula: 'density' }, against: { formula: 'x' }, references },
    mass: {
      value: { formula: 'mass' },
      against: { formula: 't' },
      references: [{ formula: 0.5625 }],
    },
  };
  const request = { runId, snapshot: 'latest', document: { ...tube, plots }, name: 'sod' };
  const deviation = async (changes) =>
    (await call('view:plot', { ...request, ...changes })).references[0].deviation.size;
  expect(await deviation({})).toBeLessThan(0.003);
  expect(await deviation({ snapshot: 0 })).toBeCloseTo(0.26557 - 0.125, 6);
  expect(await deviation({ name: 'mass' })).toBeLessThan(1e-9);

  await call('export:plot', { ...request, path: path('sod.csv') });
  const rows = readFileSync(path('sod.csv'), 'utf8').trim().split('\n');
  expect(rows[0]).toBe('series,x (m),Density (kg/m³)');
  expect(rows.at(-1)).toMatch(/^"'=1\+1, ""R&D"".*",0.95,0.125$/);
  await call('export:report', { runId, document: request.document, path: path('sod.html') });
  const page = readFileSync(path('sod.html'), 'utf8');
  expect(page).toMatch(/Largest deviation [\d.e−]+ kg\/m³ at x\s=\s0.77 m/);
  expect(page).not.toContain('<img src=x');
});
