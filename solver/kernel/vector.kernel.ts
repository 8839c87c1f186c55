import { sqrt } from './math.ts';

export type Vector = readonly number[];

export const sum = (values: Vector) => values.reduce((total, value) => total + value, 0);
export const dot = (a: Vector, b: Vector) => a.reduce((total, x, i) => total + x * b[i], 0);
export const norm = (a: Vector) => sqrt(dot(a, a));
export const plus = (a: Vector, b: Vector) => a.map((x, i) => x + b[i]);
export const minus = (a: Vector, b: Vector) => a.map((x, i) => x - b[i]);
export const scaled = (a: Vector, factor: number) => a.map((x) => x * factor);

/** a + factor·b */
export const plusScaled = (a: Vector, factor: number, b: Vector) =>
  a.map((x, i) => x + factor * b[i]);

/** The inverse of a symmetric 2 × 2 or 3 × 3 matrix, by cofactors. */
export function invertSymmetric(m: Vector[]): Vector[] {
  const cofactor = (i: number, j: number) => {
    if (m.length === 2) return i === j ? m[1 - i][1 - i] : -m[0][1];
    const [a, b, c, d] = [(i + 1) % 3, (i + 2) % 3, (j + 1) % 3, (j + 2) % 3];
    return m[a][c] * m[b][d] - m[a][d] * m[b][c];
  };
  const cofactors = m.map((row, i) => row.map((_, j) => cofactor(Math.min(i, j), Math.max(i, j))));
  const inverseDeterminant = 1 / dot(m[0], cofactors[0]);
  return cofactors.map((row) => scaled(row, inverseDeterminant));
}
