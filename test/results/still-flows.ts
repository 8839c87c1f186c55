// Cases that take no step, so that their cells hold the given formulas.
import { solutionOf } from '../../solver/results/solution.ts';
import { prepareCase } from '../../solver/simulation/prepare-case.ts';
import { solve } from '../../solver/simulation/solve.ts';

const SIDES = ['left', 'right', 'bottom', 'top', 'back', 'front'];

/** By default the box from −1 to 1, refined once beyond x = 0.1. */
export function stillFlow(
  dimensions: number,
  initial,
  { map = ['2 * u - 1', '2 * v - 1', '2 * w - 1'], cells = 16, ...rest } = {},
) {
  const sides = Object.fromEntries(SIDES.slice(0, 2 * dimensions).map((side) => [side, 'wall']));
  return {
    geometry: {
      kind: 'blocks',
      dimensions,
      blocks: [{ map: map.slice(0, dimensions), cells: Array(dimensions).fill(cells), sides }],
    },
    mesh: { blockCells: 6, regions: [{ fromX: 0.1, levels: [1] }] },
    physics: { model: 'perfect-gas' },
    boundaries: { wall: { type: 'slip-wall' } },
    initial: { kind: 'given', density: 1, pressure: 1e5, ...initial },
    run: { kind: 'unsteady', endTime: 0 },
    ...rest,
  };
}

/** A pipe of radius 1, from x = −1 to 1. */
export const stillPipe = (initial, physics = {}) => ({
  ...stillFlow(2, initial),
  geometry: {
    kind: 'blocks',
    axisymmetric: true,
    blocks: [
      {
        map: ['2 * u - 1', 'v'],
        cells: [32, 16],
        sides: { left: 'wall', right: 'wall', top: 'wall', bottom: 'axis' },
      },
    ],
  },
  physics: { model: 'perfect-gas', ...physics },
  boundaries: { wall: { type: 'slip-wall' }, axis: { type: 'axis' } },
});

export async function solved(document) {
  const prepared = prepareCase(document);
  const { blocks } = await solve(prepared, { backend: 'wasm', threads: 1 });
  return Object.assign(solutionOf(prepared, { step: 0, time: 0 }, blocks), {
    roots: prepared.roots,
  });
}
