import { useUnitStore } from '../shell/units.ts';
import { useFieldStore } from './field-store.ts';

/** Writes a point of the field on view in the user's units. */
export function usePointText() {
  const [units, field] = [useUnitStore(), useFieldStore()];
  const length = (metres: number) => units.format(metres, 'length');
  return ([x, y, ...rest]: number[]) => {
    const across = field.section?.isAxisymmetric ? `r ${length(Math.abs(y))}` : `y ${length(y)}`;
    return [`x ${length(x)}`, across, ...rest.map((z) => `z ${length(z)}`)].join(', ');
  };
}
