// A table as a function. On numbers it is a binary search; traced, it is a tree of selections
// between constants, which every back end can run and which holds nothing but numbers.
import { max, min } from '../../kernel/math.ts';
import type { TablePoint } from './table.ts';

/** A subtraction, a multiply-add, a comparison and a selection. */
export const OPERATIONS_PER_POINT = 4;

/** Linear between ascending points, and held beyond them. At a jump it has the later value. */
export function lookUp(points: TablePoint[], argument: number): number {
  const last = points.length - 1;
  const x = min(max(argument, points[0][0]), points[last][0]);

  function between(low: number, high: number): number {
    if (high - low > 1) {
      const middle = Math.floor((low + high) / 2);
      return argument < points[middle][0] ? between(low, middle) : between(middle, high);
    }
    const [[x0, y0], [x1, y1]] = [points[low], points[high]];
    if (x0 === x1) return argument < x0 ? y0 : y1;
    return y0 + ((y1 - y0) / (x1 - x0)) * (x - x0);
  }

  return between(0, last);
}
