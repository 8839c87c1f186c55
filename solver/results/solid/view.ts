import type { Solution } from '../solution.ts';
import { sampleOn } from './sample.ts';
import type { PlaneChoice } from './shapes.ts';
import { shellOf } from './shell.ts';
import { sliceOf } from './slice.ts';

/** A field on a slice and, if wanted, on the boundaries. Throws an InputError for an unknown field. */
export function solidViewOf(
  solution: Solution,
  plane: PlaneChoice,
  hasOutside: boolean,
  fieldName?: string,
) {
  const slice = sliceOf(solution, plane);
  const shell = hasOutside ? shellOf(solution.survey()) : undefined;
  const [field, ...fields] = sampleOn(solution, [slice, ...(shell?.boundaries ?? [])], fieldName);
  return { slice, field, outside: shell && { shell, fields } };
}
