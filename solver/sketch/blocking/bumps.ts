// Round bodies that stand on a level floor, as one on the axis does. Each takes half an O-grid.
import type { Loop, Point } from '../../geometry/barrier.ts';
import { boxOf, cyclic, sizeOf } from '../plane.ts';
import { anticlockwise, cornersOf, roomRound } from './outline.ts';

export interface Notched {
  /** The outline, with a box cut out where the bump was. */
  outline: Loop;
  /** The bump and its mirror image in the floor. */
  body: Loop;
  /** The floor's boundary on the bump's right and on its left. */
  floor: [string, string];
}

const startingAt = <Item>(items: Item[], first: number) => [
  ...items.slice(first),
  ...items.slice(0, first),
];

/** For the first bump that has room round it. The box's sides are given the boundary `hole`. */
export function notchedRoundBump(drawn: Loop, others: Loop[], hole: string): Notched | undefined {
  const loop = anticlockwise(drawn);
  const corners = cornersOf(loop);
  const size = sizeOf(boxOf(loop.points));
  for (const [n, first] of corners.entries()) {
    const [points, boundaries] = [
      startingAt(loop.points, first),
      startingAt(loop.boundaries, first),
    ];
    const last = (cyclic(corners, n + 1) - first + points.length) % points.length;
    const level = points[0][1];
    const isOnFloor = ([, y]: Point) => Math.abs(y - level) <= 1e-9 * size;
    const [bump, rest] = [points.slice(0, last + 1), points.slice(last + 1)];
    const isBump =
      last > 1 &&
      [-1, last, last + 1].every((at) => isOnFloor(cyclic(points, at))) &&
      points[last][0] > points[0][0] &&
      bump.slice(1, -1).every(([, y]) => y > level);
    if (!isBump) continue;

    const image = bump.slice(1, -1).map(([x, y]): Point => [x, 2 * level - y]);
    const body = {
      points: [...bump, ...image.toReversed()],
      boundaries: Array<string>(2 * last).fill(boundaries[0]),
    };
    const sunk = rest.map((point): Point =>
      isOnFloor(point) ? [point[0], level - 4 * size] : point,
    );
    const room = roomRound(body, [...others, { points: sunk, boundaries }]);
    if (!room) continue;
    const [, , right, left] = room;
    const outline: Loop = {
      points: [[left[0], level], left, right, [right[0], level], ...rest],
      boundaries: [hole, hole, hole, ...boundaries.slice(last)],
    };
    return { outline, body, floor: [boundaries[last], cyclic(boundaries, -1)] };
  }
  return undefined;
}
