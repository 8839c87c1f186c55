// The operations on one small block of a sparse matrix. They are traced for its size.
import { abs } from '../../kernel/math.ts';
import { plusScaled, scaled, type Vector } from '../../kernel/vector.kernel.ts';

/** M·x, with M given by its columns. */
export const product = (columns: Vector[], x: Vector) =>
  columns.reduce(
    (total, column, n) => plusScaled(total, x[n], column),
    columns[0].map(() => 0),
  );

/** Gauss-Jordan elimination with partial pivoting, on a matrix given by its rows. */
export function inverse(matrix: Vector[]): Vector[] {
  const size = matrix.length;
  const rows: Vector[] = matrix.map((row, i) => [...row, ...row.map((_, j) => Number(i === j))]);
  for (let pivot = 0; pivot < size; pivot++) {
    for (let other = pivot + 1; other < size; other++) {
      const [upper, lower] = [rows[pivot], rows[other]];
      [rows[pivot], rows[other]] =
        abs(lower[pivot]) > abs(upper[pivot]) ? [lower, upper] : [upper, lower];
    }
    const unit = scaled(rows[pivot], 1 / rows[pivot][pivot]);
    rows.forEach((row, n) => {
      rows[n] = n === pivot ? unit : plusScaled(row, -row[pivot], unit);
    });
  }
  return rows.map((row) => row.slice(size));
}
