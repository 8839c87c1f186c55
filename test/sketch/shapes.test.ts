import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  areaOf,
  areasOf,
  barriers,
  box,
  faultOf,
  lengthsOf,
  loopsOf,
  polygon,
} from './sketches.ts';

const { PI, tan } = Math;

/** Curves are polygons that turn by 2° at most, which costs a circle 0.02% of its area. */
const expectArea = (found: number, exact: number) => expect(found / exact).toBeCloseTo(1, 3);

const pointsOf = (shape: object) => loopsOf(barriers([shape])[0])[0].points;

describe('areas', () => {
  test.each([
    ['a circle', { kind: 'circle', radius: 2 }, 4 * PI],
    ['an ellipse', { kind: 'ellipse', radiusX: 2, radiusY: 0.5 }, PI],
    ['a rounded rectangle', box(0, 0, 4, 2, { fillet: 0.5 }), 8 - (4 - PI) / 4],
    [
      'a half disc',
      polygon([
        [1, 0, { arc: '180 deg' }],
        [-1, 0],
      ]),
      PI / 2,
    ],
    [
      'an arc by its radius',
      polygon([
        [0, 0],
        [1, 0, { arc: 1, radius: 1 }],
        [0, 1],
      ]),
      PI / 4,
    ],
    ['a sharp offset', box(0, 0, 2, 1, { offset: 0.5 }), 6],
    ['a round offset', box(0, 0, 2, 1, { offset: 0.5, offsetCorners: 'round' }), 5 + PI / 4],
    ['an inward offset', box(0, 0, 2, 1, { offset: -0.25 }), 0.75],
    [
      'a plate',
      polygon(
        [
          [0, 0],
          [3, 4],
        ],
        { closed: false, offset: 0.1 },
      ),
      1,
    ],
    [
      'a wall closed to the axis',
      polygon(
        [
          [0, 1],
          [2, 3],
        ],
        { closeToAxis: true },
      ),
      4,
    ],
    // The integral of the thickness polynomial is 0.68508 t c².
    ['NACA 0012', { kind: 'naca', code: '0012', trailingEdge: 'blunt' }, 0.68508 * 0.12],
  ])('%s', (_, shape, exact) => expectArea(areaOf(shape), exact));

  test('a closed spline through points of a circle is that circle', () => {
    const angles = Array.from({ length: 16 }, (_, n) => (n * PI) / 8);
    expectArea(
      areaOf(polygon(angles.map((a) => [Math.cos(a), Math.sin(a), { smooth: true }]))),
      PI,
    );
  });

  test('a union and a subtraction share out two rectangles', async () => {
    const side = fc.integer({ min: 1, max: 6 });
    const place = fc.integer({ min: -3, max: 3 });
    await fc.assert(
      fc.asyncProperty(place, place, side, side, async (x, y, width, height) => {
        const overlap = (from: number, size: number) =>
          Math.max(0, Math.min(from + size, 7) - Math.max(from, 0));
        const shared = overlap(x, width) * overlap(y, height);
        const total = (role: string) => {
          const shapes = [box(0, 0, 7, 7), box(x, y, width, height, { role })];
          const [outer, other = 0] = areasOf(barriers(shapes)[0]);
          return role === 'gas' ? outer + other : outer - other;
        };
        expect(total('gas')).toBeCloseTo(49 + width * height - shared, 9);
        expect(total('solid')).toBeCloseTo(49 - shared, 9);
      }),
      { seed: 7, numRuns: 60 },
    );
  });
});

test('a shape is mirrored, then turned, then put in its place', () => {
  const triangle = polygon(
    [
      [0, 0],
      [2, 0],
      [0, 1],
    ],
    { mirrored: true, angle: '90 deg', x: 5, y: 1 },
  );
  expect(pointsOf(triangle)).toEqual([
    [5, 1],
    [5, 3],
    [6, 1],
  ]);
});

test('edges keep their names through unions, subtractions and the axis', () => {
  const chamber = box(0, -1, 4, 3, { edges: { left: 'inlet', right: 'end' } });
  const pipe = box(4, 0, 2, 1, { edges: { right: 'outlet' } });
  const baffle = box(1, 1, 0.5, 3, { role: 'solid', boundary: 'baffle' });
  const [gas] = barriers([chamber, pipe, baffle], { isAxisymmetric: true });
  expect(lengthsOf(gas)).toEqual({ inlet: 2, end: 1, outlet: 1, axis: 6, baffle: 2.5, wall: 5.5 });
});

describe('nozzles', () => {
  const radii = { inletRadius: 3, throatRadius: 1, exitRadius: 4 };
  const wallOf = (nozzle: object) =>
    pointsOf({ ...radii, ...nozzle })
      .filter(([, y]) => y > 0)
      .sort((a, b) => a[0] - b[0]);

  test('a cone without rounding has the lengths of its angles', () => {
    const wall = wallOf({ kind: 'conical-nozzle', upstreamRounding: 0, downstreamRounding: 0 });
    const throat = 2 / tan(PI / 6);
    expect(wall.flat()).toEqual(
      [0, 3, throat, 1, throat + 3 / tan(PI / 12), 4].map((value) => expect.closeTo(value, 9)),
    );
  });

  test('a bell is 80% as long as a 15° cone, and ends at its exit angle', () => {
    const wall = wallOf({ kind: 'bell-nozzle' });
    const [[throat], [x, y], [lipX, lipY]] = [wall.find(([, r]) => r === 1)!, ...wall.slice(-2)];
    expect(lipX - throat).toBeCloseTo((0.8 * 3) / tan(PI / 12), 9);
    expect((Math.atan2(lipY - y, lipX - x) * 180) / PI).toBeCloseTo(11, 0);
  });
});

test('NACA 2412 has the published ordinates at 30% of its chord', () => {
  // Abbott and von Doenhoff (1959), appendix III: 7.88% and −4.12%.
  const points = pointsOf({ kind: 'naca', code: '2412', trailingEdge: 'blunt' });
  const heights = points.flatMap(([x, y], n) => {
    const [lastX, lastY] = points.at(n - 1)!;
    return x < 0.3 !== lastX < 0.3 ? y + ((0.3 - x) * (lastY - y)) / (lastX - x) : [];
  });
  expect(heights.sort((a, b) => b - a)).toEqual([0.0788, -0.0412].map((y) => expect.closeTo(y, 3)));
});

test('in 3D, shapes of different sweeps are different bodies', () => {
  const duct = box(0, -2, 8, 4, { sweep: { kind: 'extruded', from: -2, to: 2, front: 'window' } });
  const ball = { kind: 'circle', role: 'solid', x: 4, radius: 1 };
  const [gas, solid] = barriers([duct, ball], { dimensions: 3 });
  expect(lengthsOf(gas)).toEqual({ wall: 128, window: 32 });
  expect(solid.holdsGas).toBe(false);
  expectArea(lengthsOf(solid).wall, 4 * PI);
});

test.each([
  [
    'open-outline',
    polygon(
      [
        [0, 0],
        [2, 0],
        [2, 2],
        [0, 1],
      ],
      { closed: false },
    ),
    [0, 0.5],
  ],
  [
    'self-crossing',
    polygon(
      [
        [0, 0],
        [2, 2],
        [2, 0],
        [0, 2],
      ],
      { x: 1 },
    ),
    [2, 1],
  ],
  [
    'no-area',
    polygon([
      [0, 0],
      [1, 1],
      [2, 2],
    ]),
    [1, 1],
  ],
  ['no-area', box(0, 0, 2, 1, { offset: -0.6 }), [1, 0.5]],
  [
    'fillet-too-large',
    polygon(
      [
        [0, 0],
        [1, 0, { fillet: 2 }],
        [1, 1],
      ],
      { y: 3 },
    ),
    [1, 3],
  ],
  [
    'arc-too-small',
    polygon([
      [0, 0, { radius: 0.4 }],
      [1, 0],
      [1, 1],
    ]),
    [0.5, 0],
  ],
  ['bad-nozzle', { kind: 'conical-nozzle', throatRadius: 1, x: 2 }, [2, 0]],
  ['moving-gas', box(0, 0, 2, 2, { motion: { kind: 'rotation' } }), [1, 1]],
])('%s is reported at its place', (code, shape, focus) => {
  expect(faultOf([shape])).toMatchObject({ code: `geometry/${code}`, focus });
});
