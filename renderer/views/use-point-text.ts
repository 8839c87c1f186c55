import { useUnitStore } from '../shell/units.ts';
import type { Point } from './camera.ts';
import { useFieldStore } from './field-store.ts';

/** Writes a point of the field on view in the user's units. */
export function usePointText() {
  const [units, field] = [useUnitStore(), useFieldStore()];
  const length = (metres: number) => units.format(metres, 'length');
  return ([x, y]: Point) =>
    `x ${length(x)}, ${field.loaded?.section.isAxisymmetric ? `r ${length(Math.abs(y))}` : `y ${length(y)}`}`;
}
