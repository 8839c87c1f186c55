import type { PictureOptions } from '../../solver/results/views.ts';
import { useUnitStore } from '../shell/units.ts';
import { useFieldStore } from './field-store.ts';
import { useSolidStore } from './solid/store.ts';
import { useViewStore } from './store.ts';

/** The picture that the viewport shows of the solution. */
export function pictureOfView(): PictureOptions {
  const [view, field] = [useViewStore(), useFieldStore()];
  const framing = field.slice
    ? { plane: { normal: useSolidStore().normal, position: field.slice.plane.position } }
    : {
        isMirrored: view.isMirrored && field.section?.isAxisymmetric,
        stretch: view.stretch,
        window: view.window,
      };
  return {
    ...framing,
    field: field.name,
    colourMap: field.colouring.map,
    range: field.colouring.lockedRange,
    isLogarithmic: field.scale?.isLogarithmic,
    showsCells: view.showsCells,
    showsBlocks: view.showsBlocks,
    units: useUnitStore().system,
  };
}
