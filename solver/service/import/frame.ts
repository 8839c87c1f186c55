// Where the points of a file lie in its picture.
import type { Point } from '../../geometry/barrier.ts';
import { distanceBetween, extentOf, spansOf, type Extent } from '../../geometry/extent.ts';
import { dot } from '../../geometry/space.ts';
import type { ImportPicture } from './messages.ts';

export const [WIDTH, HEIGHT] = [520, 400];

/** Leaves room for the dimensions. */
const MARGIN = 48;

/** A point nearer than this to the one before adds nothing to a line, in pixels. */
const FINEST_STEP = 0.5;

const MOST_MARKS = 60;

/** A 3D body is seen from above its front right corner, with y upwards. */
const [RIGHT, UP] = [
  [0.819, 0, -0.574],
  [-0.242, 0.906, -0.346],
];
export const TOWARDS_EYE = [0.52, 0.423, 0.742];

export type Frame = ReturnType<typeof frameAround>;

/** The edges of a box that lie at the foot and the left of its picture. */
function edgesOf({ min, max }: Extent): number[][][] {
  if (min.length === 2)
    return [
      [min, [max[0], min[1]]],
      [[min[0], max[1]], min],
    ];
  const [left, near] = [min.with(2, max[2]), max.with(1, min[1])];
  return [
    [left, near],
    [left.with(1, max[1]), left],
    [near, near.with(2, min[2])],
  ];
}

/** Fits `shown`, and measures `measured`. */
export function frameAround(measured: Extent, shown = measured) {
  const flatten = (point: readonly number[]) =>
    shown.min.length === 2 ? point : [dot(point, RIGHT), dot(point, UP)];
  const corners = Array.from({ length: 8 }, (_, n) =>
    shown.min.map((low, axis) => ((n >> axis) & 1 ? shown.max[axis] : low)),
  );
  const flat = extentOf(corners.map(flatten));
  const [across, up] = spansOf(flat);
  const zoom = Math.min((WIDTH - 2 * MARGIN) / across, (HEIGHT - 2 * MARGIN) / up);
  function pixelOf(point: readonly number[]): Point {
    const [x, y] = flatten(point);
    return [
      WIDTH / 2 + zoom * (x - flat.min[0] - across / 2),
      HEIGHT / 2 - zoom * (y - flat.min[1] - up / 2),
    ];
  }

  function lineOf(points: readonly (readonly number[])[]): string {
    const kept: Point[] = [];
    points.map(pixelOf).forEach((pixel, n) => {
      const isEnd = n === 0 || n === points.length - 1;
      if (isEnd || distanceBetween(pixel, kept[kept.length - 1]) >= FINEST_STEP) kept.push(pixel);
    });
    return `M${kept.map((pixel) => pixel.map((x) => x.toFixed(1)).join(' ')).join('L')}`;
  }

  const pictureWith = (content: Partial<ImportPicture>, faults: number[][]): ImportPicture => ({
    width: WIDTH,
    height: HEIGHT,
    strokes: [],
    parts: [],
    marks: faults.filter((_, n) => n % Math.ceil(faults.length / MOST_MARKS) === 0).map(pixelOf),
    measures: edgesOf(measured).map(([from, to]) => ({ from: pixelOf(from), to: pixelOf(to) })),
    ...content,
  });

  const pathOf = (lines: (readonly (readonly number[])[])[]) =>
    [...new Set(lines.map(lineOf))].join('');
  return { pixelOf, pathOf, pictureWith };
}
