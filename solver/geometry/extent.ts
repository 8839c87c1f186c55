// Sizes of lists of points.
import type { Point } from './barrier.ts';

export interface Extent {
  min: number[];
  max: number[];
}

export function extentOf(points: Iterable<ArrayLike<number>>, dimensions = 2): Extent {
  const min = Array<number>(dimensions).fill(Infinity);
  const max = Array<number>(dimensions).fill(-Infinity);
  for (const point of points) {
    for (let axis = 0; axis < dimensions; axis++) {
      min[axis] = Math.min(min[axis], point[axis]);
      max[axis] = Math.max(max[axis], point[axis]);
    }
  }
  return { min, max };
}

/** Of points listed as x, y, z, x, y, z, … */
export function extentOfPacked(coordinates: Float64Array): Extent {
  const [min, max] = [Infinity, -Infinity].map((start) => [start, start, start]);
  for (let n = 0; n < coordinates.length; n++) {
    min[n % 3] = Math.min(min[n % 3], coordinates[n]);
    max[n % 3] = Math.max(max[n % 3], coordinates[n]);
  }
  return { min, max };
}

export const spansOf = ({ min, max }: Extent) => max.map((high, axis) => high - min[axis]);

export const diagonalOf = (extent: Extent) => Math.hypot(...spansOf(extent));

export const distanceBetween = (a: Point, b: Point) => Math.hypot(a[0] - b[0], a[1] - b[1]);

export const lengthAlong = (points: Point[]) =>
  points.reduce((sum, point, n) => (n > 0 ? sum + distanceBetween(points[n - 1], point) : 0), 0);

/** Positive if the points run anticlockwise. Measured from the first, so exact far from the origin. */
export function areaWithin(points: Point[]): number {
  const [x0, y0] = points[0];
  return points.reduce((sum, [x, y], n) => {
    const [nextX, nextY] = points[(n + 1) % points.length];
    return sum + ((x - x0) * (nextY - y0) - (nextX - x0) * (y - y0)) / 2;
  }, 0);
}
