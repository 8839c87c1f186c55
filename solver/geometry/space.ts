// Vectors of three numbers. Points in the plane have z = 0, so that one code serves 2D and 3D.
import type { Triple } from './region.ts';

type Vector = readonly number[];

export const minus = (a: Vector, b: Vector): Triple => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
export const dot = (a: Vector, b: Vector) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const length = (a: Vector) => Math.sqrt(dot(a, a));
export const distance = (a: Vector, b: Vector) =>
  Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2);

export const cross = (a: Vector, b: Vector): Triple => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

/** a + factor·b */
export const along = (a: Vector, factor: number, b: Vector): Triple => [
  a[0] + factor * b[0],
  a[1] + factor * b[1],
  a[2] + factor * b[2],
];

export const between = (a: Vector, b: Vector, share: number) => along(a, share, minus(b, a));

export const unit = (a: Vector) => along([0, 0, 0], 1 / length(a), a);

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

export const heightAbove = ({ normal, offset }: HalfSpace, point: Vector) =>
  dot(normal, point) - offset;
