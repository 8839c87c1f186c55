import { describe, expect, test } from 'vitest';
import { Forest } from '../../solver/mesh/forest.ts';
import { addedBy, planRegrid, removedBy } from '../../solver/mesh/regrid.ts';
import { prepareCase } from '../../solver/simulation/prepare-case.ts';
import { solve } from '../../solver/simulation/solve.ts';

const SIDES = ['left', 'right', 'bottom', 'top', 'back', 'front'];

const wallsBut = (...open: string[]) =>
  Object.fromEntries(SIDES.filter((side) => !open.includes(side)).map((side) => [side, 'wall']));

const closedVessel = (blocks, mesh = {}) =>
  prepareCase({
    geometry: { kind: 'blocks', dimensions: 3, blocks },
    mesh,
    physics: { model: 'perfect-gas' },
    boundaries: { wall: { type: 'slip-wall' } },
    initial: {
      kind: 'given',
      density: 1,
      pressure: '1 + 4 * exp(-9 * ((x + 0.1)^2 + (y - 0.2)^2 + (z - 0.7)^2))',
    },
    run: { kind: 'unsteady', endTime: 0.06, snapshots: 1 },
    results: { mass: { measure: 'drift', of: 'mass' }, energy: { measure: 'drift', of: 'energy' } },
  });

const run = (prepared) => solve(prepared, { backend: 'wasm', threads: 1 });

/** The pressure of each cell, by its centroid. */
function pressures({ blocks }) {
  const entries = blocks.flatMap((block) => {
    const { centroids } = block.shape();
    return [...block.values()[4]].map((pressure, cell) => [
      [...centroids.subarray(3 * cell, 3 * cell + 3)].map((x) => x.toFixed(6)).join(),
      pressure,
    ]);
  });
  return new Map(entries);
}

test('a cube joins its neighbour in all 48 orientations, across a level jump, with the same flow', async () => {
  const orders = ['uvw', 'uwv', 'vuw', 'vwu', 'wuv', 'wvu'];
  const results = [];
  for (const order of orders) {
    for (let flips = 0; flips < 8; flips++) {
      const map = [...order].map((name, axis) => (flips & (1 << axis) ? `1 - ${name}` : name));
      const joined = SIDES[2 * 'uvw'.indexOf(order[0]) + (flips & 1)];
      // The turned cube is refined along y alone, whichever of its own directions that is.
      const levels = [...'uvw'].map((name) => Number(name === order[1]));
      const blocks = [
        { map: ['u - 1', 'v', 'w'], cells: [4, 4, 4], sides: wallsBut('right') },
        { map, cells: [4, 4, 4], sides: wallsBut(joined) },
      ];
      results.push(
        pressures(await run(closedVessel(blocks, { regions: [{ where: 'x > 0', levels }] }))),
      );
    }
  }
  const [upright] = results;
  expect(upright.size).toBe(64 + 128);
  for (const turned of results) {
    const gaps = [...upright].map(([place, pressure]) => Math.abs(turned.get(place) - pressure));
    expect(Math.max(...gaps)).toBeLessThan(1e-13);
  }
});

describe.each([3, 4, 5])('%i blocks round an edge', (count) => {
  const spoke = (n: number) => [
    Math.cos((2 * Math.PI * n) / count),
    Math.sin((2 * Math.PI * n) / count),
  ];
  const blocks = Array.from({ length: count }, (_, n) => {
    const [a, b] = [spoke(n), spoke(n + 1)];
    const section = [[0, 0], a, [a[0] + b[0], a[1] + b[1]], b];
    const corners = [0, 1].flatMap((z) => section.map((corner) => [...corner, z]));
    return { corners, cells: [4, 4, 4], sides: wallsBut('left', 'bottom') };
  });

  test('all touch each other, and refining one twice refines the rest once', () => {
    const { roots } = closedVessel(blocks, { levels: 2 });
    const forest = new Forest(roots, 8);
    expect(forest.neighbours(forest.leaves[0])).toHaveLength(count - 1);
    for (let round = 0; round < 2; round++) {
      const plan = planRegrid(
        forest,
        (leaf) => [0, 0, leaf.root.index === 0 ? 2 : leaf.level[2]],
        false,
      );
      forest.replace(removedBy(plan), addedBy(plan));
    }
    expect(forest.leaves.map(({ level }) => level[2])).toEqual([
      2,
      2,
      2,
      2,
      ...Array(2 * count - 2).fill(1),
    ]);
  });

  test('keep mass and energy while the mesh adapts', async () => {
    const { standing } = await run(
      closedVessel(blocks, { levels: 2, directions: 'separately', interval: 2, refineAbove: 0.2 }),
    );
    expect(standing.levels).toBeGreaterThan(0);
    expect(Math.max(standing.results.mass, standing.results.energy)).toBeLessThan(1e-13);
  });
});

test('blocks come in Morton order, with children in the place of their parent', () => {
  const cube = [{ map: ['u', 'v', 'w'], cells: [32, 32, 32], sides: wallsBut() }];
  const forest = new Forest(closedVessel(cube, { levels: 1 }).roots, 8);
  const plan = planRegrid(
    forest,
    ({ index }) => Array(3).fill(Number(index.join() === '1,2,1')),
    true,
  );
  forest.replace(removedBy(plan), addedBy(plan));
  const codes = forest.leaves.map(({ index, level }) => {
    const [x, y, z] = index.map((n) => (n << (1 - level[0])).toString(2).padStart(3, '0'));
    return parseInt([0, 1, 2].map((bit) => z[bit] + y[bit] + x[bit]).join(''), 2);
  });
  expect(codes).toHaveLength(64 + 7);
  expect(codes).toEqual(codes.toSorted((a, b) => a - b));
});
