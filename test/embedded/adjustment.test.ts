import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { solve } from '../../solver/simulation/solve.ts';
import { valuesOf } from '../simulation/cases.ts';
import { box, polygon } from '../sketch/sketches.ts';
import {
  activeVolumes,
  cuboidStl,
  drawnCase,
  faultOf,
  polygons,
  shoelace,
  sum,
  unitBox,
  unitCube,
} from './cases.ts';

const solid = { role: 'solid' };

test('round any polygon, active cells have positive areas that converge to that of the gas', async () => {
  const converges = (points, role) => {
    const shapes = role === 'gas' ? [polygon(points)] : [unitBox, polygon(points, solid)];
    const exact = role === 'gas' ? shoelace(points) : 1 - shoelace(points);
    for (const cells of [12, 30, 96]) {
      const areas = activeVolumes(drawnCase(shapes, { geometry: { cells } }));
      expect(Math.min(...areas)).toBeGreaterThan(0);
      // Only the tips of corners are lost, so the error falls with the area of a cell.
      expect(Math.abs(sum(areas) - exact)).toBeLessThan(points.length / 2 / cells ** 2);
    }
  };
  await fc.assert(fc.property(polygons, fc.constantFrom('gas', 'solid'), converges), {
    seed: 2007,
    numRuns: 25,
  });
});

test('the corners of a turned square are kept', () => {
  const square = box(0.5, 0.21, 0.4, 0.4, { ...solid, angle: '33 deg' });
  expect(sum(activeVolumes(drawnCase([unitBox, square])))).toBeCloseTo(1 - 0.16, 12);
});

test('a block that the wall cuts is refined, and the others are not', () => {
  const circle = { kind: 'circle', x: 0.3, y: 0.3, radius: 0.1, ...solid };
  const areas = activeVolumes(drawnCase([unitBox, circle], { mesh: { levels: 2, blockCells: 8 } }));
  expect((1 - sum(areas)) / (Math.PI * 0.01)).toBeCloseTo(1, 2);
  expect(Math.max(...areas)).toBeCloseTo(1 / 32 ** 2, 12);
});

test.each([
  ['a revolved circle', { kind: 'circle', x: 0.5, radius: 0.4 }, (Math.PI * 0.4 ** 3) / 3],
  [
    'an extruded circle',
    { kind: 'circle', x: 0.5, y: 0.5, radius: 0.3, sweep: { kind: 'extruded', from: 0.23, to: 2 } },
    Math.PI * 0.09 * 0.77,
  ],
])('in 3D the mesh leaves out the volume of %s', (_, shape, volume) => {
  const volumes = activeVolumes(
    drawnCase([unitCube, { ...shape, ...solid }], { geometry: { dimensions: 3, cells: 20 } }),
  );
  expect(Math.min(...volumes)).toBeGreaterThan(0);
  expect(Math.abs((1 - sum(volumes)) / volume - 1)).toBeLessThan(0.02);
});

describe('a blast gives the same flow', () => {
  const initial = {
    kind: 'given',
    density: 1,
    pressure: '1 + 4 * exp(-30 * ((x - 0.15)^2 + (y - 0.3)^2))',
  };

  async function expectSameFlow(cases) {
    const flows = [];
    for (const prepared of cases) {
      const { blocks } = await solve(prepared, { backend: 'wasm', threads: 1 });
      flows.push(
        valuesOf(blocks).flatMap((variables) => variables.flatMap((values) => [...values])),
      );
    }
    for (const flow of flows.slice(1)) {
      expect(flow.map(Number.isNaN)).toEqual(flows[0].map(Number.isNaN));
      expect(
        flow.reduce((most, value, n) => Math.max(most, Math.abs(value - flows[0][n]) || 0), 0),
      ).toBeLessThan(1e-8);
    }
  }

  test.each([
    ['faces', 0.25],
    ['centres', 0.25 + 1 / 32],
  ])('round walls on cell %s, and 1e-11 beside them', (_, edge) =>
    expectSameFlow(
      [0, 1e-11, -1e-11].map((gap) =>
        drawnCase([unitBox, box(edge + gap, edge - gap, 0.5, 0.25, solid)], {
          geometry: { cells: 16 },
          initial,
        }),
      ),
    ),
  );

  test('round a body of 12 facets and of 12,288', () =>
    expectSameFlow(
      [1, 32].map((parts) =>
        drawnCase(
          [
            unitCube,
            {
              kind: 'file',
              file: 'box.stl',
              unit: 'm',
              x: 0.45,
              y: 0.2,
              angle: '25 deg',
              ...solid,
            },
          ],
          {
            geometry: { dimensions: 3, cells: 10 },
            files: new Map([['box.stl', cuboidStl([0, 0, 0.22], [0.37, 0.41, 0.73], parts)]]),
            initial,
          },
        ),
      ),
    ));
});

describe('before anything runs', () => {
  const warningsOf = (...shapes) =>
    drawnCase([unitBox, ...shapes], { geometry: { cells: 20 } }).warnings;

  test('a lip thinner than a cell is pointed out', () => {
    const [{ code, focus, remedy }, ...others] = warningsOf(box(0.5, -1, 0.01, 1.6, solid));
    expect([code, others]).toEqual(['mesh/thin-lip', []]);
    expect(focus[0]).toBeCloseTo(0.505, 6);
    expect(remedy).toContain('3 refinement levels');
  });

  test.each([
    ['between solids', [box(0.2, -1, 0.6, 1.49, solid), box(0.2, 0.51, 0.6, 1, solid)]],
    ['along a side', [box(0.2, 0.02, 0.6, 1, solid)]],
  ])('so is a passage %s that the mesh closes', (_, shapes) => {
    expect(warningsOf(...shapes).map(({ code }) => code)).toEqual(['mesh/narrow-passage']);
  });

  test.each([
    ['a trailing edge', { kind: 'naca', x: 0.1, y: 0.5, chord: 0.8 }],
    ['a corner', box(0.5, 0.21, 0.4, 0.4, { ...solid, angle: '33 deg' })],
    [
      'a circle that grazes two cells',
      { kind: 'circle', x: 0.5, y: 0.5, radius: 0.2255, ...solid },
    ],
  ])('%s is not', (_, shape) => {
    expect(warningsOf(shape)).toEqual([]);
  });

  test('gas that holds no cell is refused', () => {
    const frame = [unitBox, box(0.01, 0.01, 0.98, 0.98, solid)];
    expect(faultOf(() => drawnCase(frame)).code).toBe('geometry/no-gas');
  });

  test('a periodic boundary must be a side of the box', () => {
    const slanted = polygon([
      [0, 0],
      [1, 0, { boundary: 'a' }],
      [1.2, 1],
      [0.2, 1, { boundary: 'b' }],
    ]);
    const boundaries = { wall: { type: 'slip-wall' }, a: { type: 'periodic', partner: 'b' } };
    expect(faultOf(() => drawnCase([slanted], { boundaries })).code).toBe('geometry/not-periodic');
  });
});

test('a thin plate lets no gas through', async () => {
  const prepared = drawnCase([unitBox, box(0.7, -0.2, 0.002, 1.6, { ...solid, angle: '17 deg' })], {
    geometry: { cells: 16 },
    initial: { kind: 'given', density: 1, pressure: 'if(x < 0.2, 5, 1)' },
    run: { kind: 'unsteady', endTime: 0.5, snapshots: 1 },
  });
  const { blocks } = await solve(prepared, { backend: 'wasm', threads: 1 });
  const speeds = (isChosen) =>
    blocks.flatMap((block) => {
      const { centroids, volumes } = block.shape();
      return [...block.values()[1]]
        .filter((_, cell) => volumes[cell] > 0 && isChosen(centroids[2 * cell]))
        .map(Math.abs);
    });
  expect(Math.max(...speeds((x) => x < 0.3))).toBeGreaterThan(0.05);
  expect(Math.max(...speeds((x) => x > 0.7))).toBeLessThan(1e-12);
});

test.each([
  ['pipe', 0.6, 0.6],
  ['cone', 0.3, 0.6],
])('the ends of a revolved %s keep their boundaries up to the rim', async (_, inlet, outlet) => {
  const duct = polygon([
    [0, 0],
    [1, 0, { boundary: 'outlet' }],
    [1, outlet],
    [0, inlet, { boundary: 'inlet' }],
  ]);
  const wall = { type: 'slip-wall' };
  const prepared = drawnCase([duct], {
    geometry: { dimensions: 3, cells: 24 },
    boundaries: { wall, inlet: wall, outlet: wall },
    run: { kind: 'unsteady', endTime: 0 },
  });
  // At a pressure of 1, a force is an area as seen along x.
  const { results } = (await solve(prepared, { backend: 'wasm', threads: 1 })).standing;
  expect(results.inletForceX / (Math.PI * inlet ** 2)).toBeCloseTo(-1, 1.6);
  expect(results.outletForceX / (Math.PI * outlet ** 2)).toBeCloseTo(1, 2);
});
