import { memo } from './scene/memo.ts';
import { arrangedSection, type Arrangement } from './scenery/arrangement.ts';
import { fieldOn, sectionOf } from './section.ts';
import type { Solution } from './solution.ts';

const wholeSection = memo(({ blocks, isAxisymmetric }: Solution) =>
  sectionOf(blocks, isAxisymmetric),
);

/** A field on a 2D mesh. Throws an InputError for an unknown one. */
export function viewOf(solution: Solution, fieldName?: string, arrangement: Arrangement = {}) {
  const section = arrangedSection(wholeSection(solution), arrangement);
  return { section, field: fieldOn(section, solution, fieldName) };
}
