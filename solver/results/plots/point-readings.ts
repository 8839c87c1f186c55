// The fields at one point, in one stored state after another.
import { triple } from '../../geometry/region.ts';
import type { DerivedField } from '../../physics/model.ts';
import { planeIn } from '../solid/slice.ts';
import type { Solution } from '../solution.ts';
import { CellFinder } from './cell-finder.ts';
import { fitAround } from './linear-fit.ts';

export interface StoredState {
  step: number;
  time: number;
  /** Names a state that will not change, so that its readings can be kept. */
  key?: string;
  solution: () => Solution;
}

/** A run that is going is plotted again and again, and finding a point reads a whole mesh. */
const kept = new WeakMap<DerivedField, Map<string, number>>();

/** One for each cell that holds the point: several on a face, and none outside the gas. */
function fitsAt(solution: Solution, at: number[]) {
  const [x, y, z] = [at[0], at[1], at.at(2)];
  const place =
    solution.dimensions === 3
      ? [x, y, z ?? planeIn(solution.survey().bounds).position]
      : [x, solution.isAxisymmetric ? Math.hypot(y, z ?? 0) : y, 0];
  const [point, finder] = [triple((axis) => place[axis]), new CellFinder(solution)];
  return finder.crossings(point, point).map((cell) => fitAround(finder, cell, point));
}

export function readerAt(at: number[], { key, solution }: StoredState) {
  let fits: ReturnType<typeof fitsAt> | undefined;
  function read(field: DerivedField) {
    fits ??= fitsAt(solution(), at);
    return fits.reduce((sum, fit) => sum + fit(field), 0) / fits.length;
  }
  if (key === undefined) return read;
  const name = `${key} ${at.join()}`;
  return (field: DerivedField) => {
    const readings = kept.get(field) ?? new Map<string, number>();
    const value = readings.get(name) ?? read(field);
    kept.set(field, readings.set(name, value));
    return value;
  };
}
