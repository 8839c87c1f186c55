import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Forest } from '../../solver/mesh/forest.ts';
import { volumeOf } from '../../solver/mesh/frame.ts';
import { addressOf } from '../../solver/mesh/leaf.ts';
import { measureGrid, nodesOf } from '../../solver/mesh/metrics.ts';
import { addedBy, planRegrid, removedBy } from '../../solver/mesh/regrid.ts';
import { linkRoots } from '../../solver/mesh/roots.ts';

const DEPTH = 3;

const polar = (radius: number, angle: number) => [
  radius * Math.cos(angle),
  radius * Math.sin(angle),
  0,
];

/** The ring 1 < r < 2 in two halves: one right-handed, the other with its axes swapped. */
const ring = [
  {
    map: (u, v) => polar(1 + u, Math.PI * v),
    cells: [8, 16, 1],
    sides: ['inner', 'outer', undefined, undefined],
  },
  {
    map: (u, v) => polar(2 - v, -Math.PI * u),
    cells: [16, 8, 1],
    sides: [undefined, undefined, 'outer', 'inner'],
  },
].map((patch) => ({ ...patch, name: 'half', isStraight: false }));

const rootsOf = (patches) =>
  linkRoots({ dimensions: 2, isAxisymmetric: false, patches }, DEPTH, new Map());

/** Each round, a block moves to the levels that its turn in `wishes` names. */
function adapted(rounds: number[][][]) {
  const forest = new Forest(rootsOf(ring), 4);
  for (const wishes of rounds) {
    let turn = 0;
    const plan = planRegrid(forest, () => [...wishes[turn++ % wishes.length], 0], false);
    forest.replace(removedBy(plan), addedBy(plan));
  }
  return forest;
}

const level = fc.constantFrom(0, 0, 0, 1, DEPTH);
const histories = fc.array(fc.array(fc.tuple(level, level), { minLength: 3, maxLength: 30 }), {
  minLength: 2,
  maxLength: 5,
});

const afterAnyHistory = (check: (forest: Forest) => void) =>
  fc.assert(fc.property(histories.map(adapted), check), { seed: 2011, numRuns: 12 });

describe('after any history of refining and coarsening', () => {
  test('neighbours know each other and differ by at most one level in each direction', async () => {
    await afterAnyHistory((forest) => {
      const faults = forest.leaves.flatMap((leaf) =>
        forest
          .neighbours(leaf)
          .filter(
            ({ leaf: other, frame }) =>
              !forest.neighbours(other).some((back) => back.leaf === leaf) ||
              [0, 1].some((axis) => Math.abs(leaf.level[axis] - other.level[frame.axes[axis]]) > 1),
          ),
      );
      expect(faults).toHaveLength(0);
    });
  });

  test('the cells tile the polygon through the finest nodes', async () => {
    const sides = 32 * 2 ** DEPTH;
    const area = (2 ** 2 - 1) * 0.5 * sides * Math.sin((2 * Math.PI) / sides);
    await afterAnyHistory(({ leaves }) => {
      let total = 0;
      for (const leaf of leaves) {
        const { cells } = measureGrid(leaf);
        for (let cell = 0; cell < volumeOf(leaf.cells); cell++) total += cells.volume(cell);
      }
      expect(total).toBeCloseTo(area, 11);
    });
  });

  test('the same leaves come in the same order, however they came about', async () => {
    await afterAnyHistory(({ roots, leaves }) => {
      const addresses = leaves.map(addressOf);
      expect(new Forest(roots, 4, addresses.toReversed()).leaves.map(addressOf)).toEqual(addresses);
    });
  });
});

test('new nodes land on the true wall, not on the chords between old ones', () => {
  const forest = adapted(Array(DEPTH).fill([[DEPTH, DEPTH]]));
  const radii = forest.leaves
    .filter(({ root, low }) => root.index === 0 && low[0] === 0)
    .flatMap((leaf) => {
      const nodes = nodesOf(leaf);
      return [0, 1, 2, 3].map((j) => Math.hypot(...nodes.subarray(10 * j, 10 * j + 2)));
    });
  expect(radii).toEqual(Array(16 * 2 ** DEPTH).fill(expect.closeTo(1, 14)));
});

test('a mesh that asks to coarsen returns to its base blocks', () => {
  const [up, down] = [DEPTH, 0].map((wish) => Array(DEPTH).fill([[wish, wish]]));
  expect(adapted(up).leaves).toHaveLength(16 * 4 ** DEPTH);
  expect(adapted([...up, ...down]).leaves).toHaveLength(16);
});

test('sides that meet with different cell counts are refused by name', () => {
  expect(() => rootsOf([ring[0], { ...ring[1], cells: [16, 6, 1] }])).toThrow(
    /bottom side of half and the left side of half differ/,
  );
});
