// Every expected value is an integral worked by hand.
import { expect, test } from 'vitest';
import { problemText } from '../../solver/case/problem.ts';
import { integralsOf } from '../../solver/results/integrals/integrate.ts';
import { figureOf } from '../../solver/results/integrals/wording.ts';
import { solutionOf } from '../../solver/results/solution.ts';
import { prepareCase } from '../../solver/simulation/prepare-case.ts';
import { solve } from '../../solver/simulation/solve.ts';
import { refusalOf } from '../case/cases.ts';

const { PI } = Math;

/** Gas of density 2 that flows at 3 m/s through 0 < x < 2, 0 < y < 1. */
const duct = (formula: string, rest = {}, isRound = false) => ({
  geometry: {
    kind: 'blocks',
    axisymmetric: isRound,
    blocks: [
      {
        corners: [
          [0, 0],
          [2, 0],
          [2, 1],
          [0, 1],
        ],
        cells: [16, 16],
        sides: { left: 'inlet', right: 'outlet', bottom: isRound ? 'axis' : 'floor', top: 'wall' },
      },
    ],
  },
  physics: { model: 'perfect-gas' },
  boundaries: {
    inlet: { type: 'open' },
    outlet: { type: 'open' },
    wall: { type: 'slip-wall' },
    ...(isRound ? { axis: { type: 'axis' } } : { floor: { type: 'slip-wall' } }),
  },
  initial: { kind: 'given', density: 2, velocityX: 3, pressure: 1e5 },
  run: { kind: 'unsteady', endTime: 0 },
  fields: { f: { formula } },
  ...rest,
});

async function integrator(document) {
  const prepared = prepareCase(document);
  const { blocks } = await solve(prepared, { backend: 'wasm', threads: 1 });
  const solution = solutionOf(prepared, { step: 0, time: 0 }, blocks);
  return (plane?, field = 'f') => {
    const view = integralsOf(solution, prepared, field, plane);
    const rows = view.integrals.map((row) => [row.over === 'plane' ? 'plane' : row.name, row]);
    return { view, ...Object.fromEntries(rows) };
  };
}

const within = (share: number, expected: Record<string, number>) => (row) => {
  for (const [key, value] of Object.entries(expected))
    expect(Math.abs(row[key] / value - 1), `${key} of ${row.name}: ${row[key]}`).toBeLessThan(
      share,
    );
};
const exactly = (expected) => within(1e-10, expected);

const REFINED = { mesh: { blockCells: 8, regions: [{ fromX: 1.2, toY: 0.4, levels: [2] }] } };

test.each([
  ['a refined mesh', REFINED],
  ['an extruded mesh', { thirdDimension: { dimensions: 3, depth: 0.3, cells: 4 } }],
])('a linear field is integrated exactly on %s, for one metre of depth', async (_, rest) => {
  const integrate = await integrator(duct('1 + x + 2 * y', rest));
  const { volume, inlet, outlet, wall, plane } = integrate({ normal: 'x', position: 1.7 });
  exactly({ size: 2, integral: 6, mean: 3, massMean: 3 })(volume);
  exactly({ size: 1, integral: 2, massFlow: -6, flux: -12, massMean: 2 })(inlet);
  exactly({ size: 1, integral: 4, massFlow: 6, flux: 24 })(outlet);
  exactly({ size: 2, mean: 4 })(wall);
  expect(wall).not.toHaveProperty('massFlow');
  exactly({ size: 1, mean: 3.7, massFlow: 6, flux: 22.2 })(plane);
  // On faces, between blocks, and at both ends, each piece counts once.
  for (const position of [0, 1, 1.5, 2])
    exactly({ size: 1, mean: 2 + position, massFlow: 6 })(
      integrate({ normal: 'x', position }).plane,
    );
  exactly({ size: 2, mean: 2.5 })(integrate({ normal: 'y', position: 0.25 }).plane);
});

test('an axisymmetric integral goes round the axis, and is weighted by the flow', async () => {
  const initial = { kind: 'given', density: 2, velocityX: '3 * (1 - y^2)', pressure: 1e5 };
  const integrate = await integrator(duct('x + y', { ...REFINED, initial }, true));
  const { volume, outlet, wall, axis, plane } = integrate({ normal: 'y', position: 0.3 });
  exactly({ size: 2 * PI, mean: 1 + 2 / 3 })(volume);
  exactly({ size: PI, mean: 2 + 2 / 3 })(outlet);
  within(2e-3, { massFlow: 3 * PI, massMean: 2 + 8 / 15, flux: 3 * PI * (2 + 8 / 15) })(outlet);
  exactly({ size: 4 * PI, mean: 2 })(wall);
  exactly({ size: 1.2 * PI, mean: 1.3 })(plane);
  expect(axis).toBeUndefined();
});

test('a sector counts as the whole body, but for its own planes', async () => {
  const thirdDimension = { dimensions: 3, sector: '90 deg', cells: 64 };
  const integrate = await integrator(duct('x * 1 m + y^2 + z^2', { thirdDimension }, true));
  const { volume, outlet, wall, sectorPlanes, plane } = integrate({ normal: 'x', position: 0.3 });
  within(4e-3, { size: 2 * PI, mean: 1.5 })(volume);
  within(4e-3, { size: PI, mean: 2.5, massFlow: 6 * PI })(outlet);
  within(4e-3, { size: 4 * PI, mean: 2 })(wall);
  within(4e-3, { size: PI, mean: 0.8 })(plane);
  within(4e-3, { size: 4, mean: 4 / 3 })(sectorPlanes);
  expect(sectorPlanes.basis).toBe('meshed');
  within(4e-3, { size: 2 })(integrate({ normal: 'z', position: 0 }).plane);
});

function withBall(y: number, isRound: boolean, rest = {}) {
  const shapes = [{ kind: 'circle', role: 'solid', x: 1, y, radius: 0.3, boundary: 'ball' }];
  const document = duct('x^2', { sketch: { shapes }, ...rest }, isRound);
  document.geometry.blocks[0].cells = [64, 32];
  return { ...document, boundaries: { ...document.boundaries, ball: { type: 'slip-wall' } } };
}

test.each([
  ['2D', {}],
  ['3D', { thirdDimension: { dimensions: 3, depth: 0.125, cells: 4 } }],
])(
  'an embedded cylinder is left out of the volume, and has its own surface, in %s',
  async (_, rest) => {
    const { volume, ball, wall, plane } = (await integrator(withBall(0.5, false, rest)))({
      normal: 'x',
      position: 1.18,
    });
    const disc = PI * 0.09;
    within(1e-3, { size: 2 - disc, integral: 8 / 3 - disc * (1 + 0.09 / 4) })(volume);
    within(2e-3, { size: 0.6 * PI, mean: 1 + 0.09 / 2 })(ball);
    within(1e-3, { size: 2, mean: 4 / 3 })(wall);
    within(5e-3, { size: 0.52, mean: 1.18 ** 2, massFlow: 6 * 0.52 })(plane);
  },
);

test('an embedded circle on the axis is a sphere', async () => {
  const { volume, ball } = (await integrator(withBall(0, true)))();
  within(2e-4, { size: 2 * PI - (4 / 3) * PI * 0.027 })(volume);
  within(4e-3, { size: 4 * PI * 0.09, mean: 1 + 0.09 / 3 })(ball);
});

test('a jump beside a surface does not overshoot, and cells without a value are counted', async () => {
  const integrate = await integrator(duct('if(x > 0.125, 100, 1) + 0 * sqrt(1.5 - x)'));
  const { inlet, volume, outlet } = integrate();
  exactly({ mean: 1 })(inlet);
  exactly({
    size: 2,
    undefinedSize: 0.5,
    min: 1,
    max: 100,
    integral: 137.625,
    mean: 137.625 / 1.5,
  })(volume);
  expect(outlet.mean).toBeNaN();
});

test('figures have the units of their products, and a plane must meet the mesh', async () => {
  const integrate = await integrator(duct('pressure'));
  const text = (field: string, over: string, column) => {
    const found = integrate(undefined, field);
    return Object.values(figureOf(found.view, found[over], column, 'si')!).join(' ');
  };
  expect(text('density', 'volume', 'integral')).toBe('4 kg');
  expect(text('f', 'wall', 'integral')).toBe('200000 N');
  expect(text('velocityX', 'outlet', 'flux')).toBe('18 N');
  expect(text('temperature', 'outlet', 'flux')).toMatch(/ K kg\/s$/);
  const [problem] = refusalOf(() => integrate({ normal: 'x', position: 2.1 }));
  expect(problemText(problem)).toMatch(/x = 2.1 m misses the mesh.* from 0 mm to 2 m/);
});
