// Points in the plane have z = 0, so that one code serves two and three dimensions.
import type { Triple } from '../../geometry/region.ts';

export const minus = (a: Triple, b: Triple): Triple => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
export const dot = (a: Triple, b: Triple) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const length = (a: Triple) => Math.sqrt(dot(a, a));
export const distance = (a: Triple, b: Triple) =>
  Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2);

export const cross = (a: Triple, b: Triple): Triple => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

/** a + factor·b */
export const along = (a: Triple, factor: number, b: Triple): Triple => [
  a[0] + factor * b[0],
  a[1] + factor * b[1],
  a[2] + factor * b[2],
];

export const between = (a: Triple, b: Triple, share: number) => along(a, share, minus(b, a));

export const unit = (a: Triple) => along([0, 0, 0], 1 / length(a), a);

export function meanOf(points: Triple[]): Triple {
  const mean: Triple = [0, 0, 0];
  for (const point of points) for (let a = 0; a < 3; a++) mean[a] += point[a] / points.length;
  return mean;
}

/** All points p with p·normal ≤ offset. */
export interface HalfSpace {
  normal: Triple;
  offset: number;
}

export const heightAbove = ({ normal, offset }: HalfSpace, point: Triple) =>
  dot(normal, point) - offset;
