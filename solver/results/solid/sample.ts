import { extentOf } from '../section.ts';
import { fieldNamed, valueInCell, type Solution } from '../solution.ts';
import type { SectionField } from '../views.ts';
import type { Surface } from './shapes.ts';

/** A field on each of some surfaces. It reads only their blocks, and each of those once. */
export function sampleOn(
  solution: Solution,
  surfaces: Surface[],
  fieldName?: string,
): SectionField[] {
  const field = fieldNamed(solution, fieldName);
  const samples = surfaces.map(({ cells }) => new Float32Array(cells.length));
  // A surface lists its polygons in the order of their blocks.
  const done = surfaces.map(() => 0);
  solution.blocks.forEach((block, id) => {
    let arrays: Float64Array[] | undefined;
    surfaces.forEach(({ blocks, cells }, n) => {
      for (; blocks[done[n]] === id; done[n]++)
        samples[n][done[n]] = valueInCell(field, (arrays ??= block.values()), cells[done[n]]);
    });
  });
  const { name, label, kind } = field;
  return samples.map((values) => ({ name, label, kind, values, range: extentOf(values, 0, 1) }));
}
