import { useUnitStore } from '../shell/units.ts';
import { useSection } from './use-scene.ts';

/** Writes a point of the mesh on view in the user's units. */
export function usePointText() {
  const [units, section] = [useUnitStore(), useSection()];
  const length = (metres: number) => units.format(metres, 'length');
  return ([x, y, ...rest]: number[]) => {
    const across = section.value?.isAxisymmetric ? `r ${length(Math.abs(y))}` : `y ${length(y)}`;
    return [`x ${length(x)}`, across, ...rest.map((z) => `z ${length(z)}`)].join(', ');
  };
}
