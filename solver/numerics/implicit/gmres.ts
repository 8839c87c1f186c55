import type { Vectors } from '../../runtime/algebra/vectors.ts';

export interface KrylovProblem {
  vectors: Vectors;
  /** One more than the most steps. The first holds the right side. */
  basis: number[];
  /** The preconditioned matrix times a vector of the basis. */
  apply: (target: number, vector: number) => void;
  /** Of the right side's norm. */
  tolerance: number;
}

/** GMRES without restarts (Saad and Schultz 1986). The solution is the basis times `weights`. */
export function gmres({ vectors, basis, apply, tolerance }: KrylovProblem) {
  const start = vectors.norm(basis[0]);
  vectors.combine(basis[0], [basis[0]], [1 / start]);
  /** The Hessenberg matrix by columns, made triangular by Givens rotations, and its right side. */
  const columns: number[][] = [];
  const rotations: { cosine: number; sine: number }[] = [];
  const side = [start];
  for (let step = 0; step < basis.length - 1 && Math.abs(side[step]) > tolerance * start; step++) {
    const [next, earlier] = [basis[step + 1], basis.slice(0, step + 1)];
    apply(next, basis[step]);
    const column = vectors.dots(next, earlier);
    vectors.combine(next, [next, ...earlier], [1, ...column.map((overlap) => -overlap)]);
    const rest = vectors.norm(next);
    if (!Number.isFinite(rest)) break;
    vectors.combine(next, [next], [rest > 0 ? 1 / rest : 0]);
    rotations.forEach(({ cosine, sine }, n) => {
      [column[n], column[n + 1]] = [
        cosine * column[n] + sine * column[n + 1],
        cosine * column[n + 1] - sine * column[n],
      ];
    });
    const length = Math.hypot(column[step], rest);
    const rotation = { cosine: column[step] / length, sine: rest / length };
    rotations.push(rotation);
    columns.push(column.with(step, length));
    side.push(-rotation.sine * side[step]);
    side[step] *= rotation.cosine;
  }
  const weights = side.slice(0, -1);
  for (let n = weights.length - 1; n >= 0; n--) {
    weights[n] /= columns[n][n];
    for (let row = 0; row < n; row++) weights[row] -= columns[n][row] * weights[n];
  }
  return { weights, reduction: Math.abs(side[weights.length]) / start };
}
