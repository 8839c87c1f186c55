import { cellFieldOf, describe } from '../scenery/cell-fields.ts';
import { extentOf } from '../section.ts';
import type { Solution } from '../solution.ts';
import type { SectionField } from '../views.ts';
import type { Surface } from './shapes.ts';

/** A field on each of some surfaces. It reads only their blocks, and each of those once. */
export function sampleOn(
  solution: Solution,
  surfaces: Surface[],
  fieldName?: string,
): SectionField[] {
  const field = cellFieldOf(solution, fieldName);
  const read: (Float64Array | undefined)[] = [];
  return surfaces.map(({ blocks, cells }) => {
    const values = Float32Array.from(blocks, (id, n) => (read[id] ??= field.inBlock(id))[cells[n]]);
    return { ...describe(field), values, range: extentOf(values, 0, 1) };
  });
}
