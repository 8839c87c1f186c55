import { expect, test } from 'vitest';
import { readWall } from '../../solver/simulation/case-region.ts';
import { refusalOf } from '../case/cases.ts';
import { circle, dimension, dxf, line, note, polyline, WALL } from './drawings.ts';

const wallOf = (entities) =>
  readWall('wall.dxf', 'auto', new Map([['wall.dxf', dxf(entities)]]), []);

const moved = (points: number[][], dy: number, side = 1) =>
  points.map(([x, y]) => [x, side * y + dy]);
const pieces = (points: number[][]) =>
  points.slice(1).map((to, n) => line(to as any, points[n] as any));
const axis = (y: number, ...style) => line([-10, y], [130, y], ...style);
const frame = (y: number) =>
  polyline(
    moved(
      [
        [-40, -70],
        [170, -70],
        [170, 70],
        [-40, 70],
      ],
      y,
    ),
    true,
  );
/** As a program that has no DIMENSION draws one: two extension lines, a line and its arrows. */
const looseDimension = [
  line([0, 27], [0, 42]),
  line([120, 30], [120, 42]),
  line([0, 40], [120, 40]),
  line([0, 40], [3, 41]),
  line([120, 40], [117, 41]),
];
const metal = [...WALL, [120, 33], [50, 20], [25, 31], [0, 31]];

test.each([
  ['nothing else', [polyline(WALL)]],
  ['loose lines that run backwards', pieces(WALL)],
  ['an axis, dimensions and text', [polyline(WALL), axis(0), dimension, note('R10')]],
  ['an axis as long as itself', [polyline(WALL), line([0, 0], [120, 0])]],
  ['dimensions of loose lines', [polyline(WALL), axis(0), ...looseDimension]],
  [
    'dimensions that touch it',
    [
      ...pieces(WALL),
      axis(0),
      line([0, 25], [0, 40]),
      line([0, 40], [120, 40]),
      line([120, 28], [120, 40]),
      line([50, 10], [50, 0]),
    ],
  ],
  ['an extension line just beyond its exit', [polyline(WALL), line([120.06, 28], [135, 28])]],
  ['a plain axis away from y = 0', [polyline(moved(WALL, 150)), axis(150)]],
  [
    'a centre line by its type, and a frame',
    [polyline(moved(WALL, 150)), axis(150, '0', 6, 'CENTER'), frame(150)],
  ],
  ['a centre line by its layer, above the wall', [polyline(moved(WALL, 80, -1)), axis(80, 'Axis')]],
  ['a frame and holes, but no axis', [polyline(WALL), frame(0), circle([150, 50], 8)]],
  ['both halves', [polyline(moved(WALL, 60)), polyline(moved(WALL, 60, -1))]],
  ['both halves, closed', [polyline([...WALL, ...moved(WALL, 0, -1).reverse()], true)]],
  ['an outline closed along the axis', [polyline(moved([[0, 0], ...WALL, [120, 0]], 35), true)]],
  ['ends that drop to a longer axis', [...pieces([[0, 0], ...WALL, [120, 0]]), axis(0)]],
  ['the metal round it', [polyline(metal, true), axis(0, 'CL')]],
  [
    'the metal of both halves',
    [polyline(moved(metal, 90), true), polyline(moved(metal, 90, -1), true), frame(90)],
  ],
])('the wall is found in a drawing with %s', (_, entities) => {
  const { points, radius } = wallOf(entities);
  expect([points[0][0], points.at(-1)![0]]).toEqual([0, 0.12].map((x) => expect.closeTo(x, 9)));
  expect([0.01, 0.04, 0.05, 0.085, 0.12].map(radius)).toEqual(
    [0.025, 0.016, 0.01, 0.019, 0.028].map((r) => expect.closeTo(r, 6)),
  );
});

test('a nozzle drawn pointing down is turned to flow along x', () => {
  const { points } = wallOf([
    polyline(WALL.map(([x, r]) => [r, -x])),
    line([0, 10], [0, -130], 'Axis'),
  ]);
  expect([points[0], points.at(-1)].flat()).toEqual(
    [0, 0.025, 0.12, 0.028].map((x) => expect.closeTo(x, 9)),
  );
});

test.each([
  [
    'a gap',
    [polyline(WALL.slice(0, 3)), line([51, 10], [120, 28])],
    /gap of 1 mm at \(5[01], 10\) mm/,
  ],
  [
    'a step',
    [polyline([[0, 30], [0.5, 30], [0.5, 25], ...WALL.slice(1)])],
    /upright step at x = 0.5 mm/,
  ],
  ['no slope', [frame(0)], /No curve in the drawing narrows or widens/],
])('a drawing with %s is refused', (_, entities, cause) => {
  expect(refusalOf(() => wallOf(entities))[0].message).toMatch(cause);
});
