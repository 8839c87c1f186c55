// Points, segments and polygons in the plane.
import type { Point } from '../geometry/barrier.ts';

export interface Box {
  min: Point;
  max: Point;
}

export const plus = (a: Point, b: Point): Point => [a[0] + b[0], a[1] + b[1]];
export const minus = (a: Point, b: Point): Point => [a[0] - b[0], a[1] - b[1]];
export const times = (a: Point, factor: number): Point => [a[0] * factor, a[1] * factor];
export const dot = (a: Point, b: Point) => a[0] * b[0] + a[1] * b[1];
export const cross = (a: Point, b: Point) => a[0] * b[1] - a[1] * b[0];
export const distance = (a: Point, b: Point) => Math.hypot(a[0] - b[0], a[1] - b[1]);
export const between = (a: Point, b: Point, share = 0.5) => plus(a, times(minus(b, a), share));
export const direction = (from: Point, to: Point) => times(minus(to, from), 1 / distance(from, to));
export const leftOf = ([x, y]: Point): Point => [-y, x];

/** From one direction to another, anticlockwise, between −π and π. */
export const angleBetween = (a: Point, b: Point) => Math.atan2(cross(a, b), dot(a, b));

export const turnAt = (before: Point, at: Point, after: Point) =>
  angleBetween(minus(at, before), minus(after, at));

/** Exact for quarter turns, so that upright edges stay upright. */
export function rotated([x, y]: Point, angle: number): Point {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)].map((v) => (Math.abs(v) < 1e-15 ? 0 : v));
  return [cos * x - sin * y, sin * x + cos * y];
}

/** Where a point's foot lies on the line through a segment: 0 at its start and 1 at its end. */
export function shareAlong(point: Point, from: Point, to: Point): number {
  const along = minus(to, from);
  return dot(minus(point, from), along) / dot(along, along) || 0;
}

export const nearestOn = (point: Point, from: Point, to: Point) =>
  between(from, to, Math.min(1, Math.max(0, shareAlong(point, from, to))));

export const distanceTo = (point: Point, from: Point, to: Point) =>
  distance(point, nearestOn(point, from, to));

/** Where two segments pass through each other. */
export function crossing(a: Point, b: Point, c: Point, d: Point): Point | undefined {
  const [ab, cd] = [minus(b, a), minus(d, c)];
  const [sideA, sideB] = [cross(cd, minus(a, c)), cross(cd, minus(b, c))];
  if (sideA * sideB >= 0 || cross(ab, minus(c, a)) * cross(ab, minus(d, a)) >= 0) return undefined;
  return between(a, b, sideA / (sideA - sideB));
}

/** The entry of a closed list, which goes on round. */
export const cyclic = <Item>(items: readonly Item[], index: number) =>
  items[(index + items.length) % items.length];

/** Positive if the polygon runs anticlockwise. */
export const signedArea = (points: Point[]) =>
  points.reduce(
    (sum, point, n) =>
      sum + cross(minus(point, points[0]), minus(cyclic(points, n + 1), points[0])) / 2,
    0,
  );

export function encloses(points: Point[], [x, y]: Point): boolean {
  let isInside = false;
  points.forEach(([ax, ay], n) => {
    const [bx, by] = cyclic(points, n + 1);
    if (ay > y !== by > y && x < ax + ((y - ay) / (by - ay)) * (bx - ax)) isInside = !isInside;
  });
  return isInside;
}

export function boxOf(points: Point[]): Box {
  const box: Box = { min: [Infinity, Infinity], max: [-Infinity, -Infinity] };
  for (const point of points) {
    for (const axis of [0, 1]) {
      box.min[axis] = Math.min(box.min[axis], point[axis]);
      box.max[axis] = Math.max(box.max[axis], point[axis]);
    }
  }
  return box;
}

export const middleOf = ({ min, max }: Box) => between(min, max);
export const sizeOf = ({ min, max }: Box) => Math.max(max[0] - min[0], max[1] - min[1]);

/** The item with the least measure. */
export function least<Item>(items: Iterable<Item>, measure: (item: Item) => number) {
  let best: Item | undefined;
  let lowest = Infinity;
  for (const item of items) {
    const value = measure(item);
    if (value < lowest) [best, lowest] = [item, value];
  }
  return best;
}
