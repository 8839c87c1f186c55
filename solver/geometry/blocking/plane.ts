// Points and polygons in the plane.
import type { Point } from '../barrier.ts';
import { lerp } from '../region.ts';

export const minus = (a: Point, b: Point): Point => [a[0] - b[0], a[1] - b[1]];
export const cross = (a: Point, b: Point) => a[0] * b[1] - a[1] * b[0];
export const dot = (a: Point, b: Point) => a[0] * b[0] + a[1] * b[1];
export const distance = (a: Point, b: Point) => Math.hypot(a[0] - b[0], a[1] - b[1]);

export const between = (a: Point, b: Point, share: number): Point => [
  lerp(a[0], b[0], share),
  lerp(a[1], b[1], share),
];

/** The angle through which a path turns at b, positive to the left. */
export function turnAt(a: Point, b: Point, c: Point) {
  const [before, after] = [minus(b, a), minus(c, b)];
  return Math.atan2(cross(before, after), dot(before, after));
}

/** The length of a path up to each of its points. */
export function lengthsAlong(points: Point[]): number[] {
  let length = 0;
  return points.map((point, n) => (length += n > 0 ? distance(points[n - 1], point) : 0));
}

/** The point of a path that is nearest to another, and the edge that it is on. */
export function nearestOn(path: Point[], point: Point) {
  let nearest = { edge: 0, point: path[0], distance: distance(path[0], point) };
  for (let edge = 0; edge + 1 < path.length; edge++) {
    const along = minus(path[edge + 1], path[edge]);
    const share = dot(minus(point, path[edge]), along) / dot(along, along) || 0;
    const foot = between(path[edge], path[edge + 1], Math.min(Math.max(share, 0), 1));
    const gap = distance(foot, point);
    if (gap < nearest.distance) nearest = { edge, point: foot, distance: gap };
  }
  return nearest;
}

export const closed = (polygon: Point[]) => [...polygon, polygon[0]];

/** Positive if anticlockwise. */
export const signedArea = (polygon: Point[]) =>
  polygon.reduce(
    (sum, point, n) =>
      sum + cross(minus(point, polygon[0]), minus(polygon[(n + 1) % polygon.length], polygon[0])),
    0,
  ) / 2;

export const encloses = (polygon: Point[], [x, y]: Point) =>
  polygon.reduce((isInside, [ax, ay], n) => {
    const [bx, by] = polygon[(n + 1) % polygon.length];
    return isInside !== (ay > y !== by > y && x < lerp(ax, bx, (y - ay) / (by - ay)));
  }, false);

export function boxAround(points: Point[]): { min: Point; max: Point } {
  const end = (pick: typeof Math.min) =>
    points.reduce((a, b): Point => [pick(a[0], b[0]), pick(a[1], b[1])]);
  return { min: end(Math.min), max: end(Math.max) };
}

export function diagonalOf(points: Point[]) {
  const { min, max } = boxAround(points);
  return distance(min, max);
}
