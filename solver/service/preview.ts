import { parameterBehind, parameterPath, type CaseDocument } from '../case/parameters.ts';
import { valueAt } from '../case/shape.ts';
import { isMoving } from '../geometry/barrier.ts';
import { boundaryNames, type Region } from '../geometry/region.ts';
import { boundaryLines } from '../results/boundary-lines.ts';
import { sectionOf } from '../results/section.ts';
import { shellOf } from '../results/solid/shell.ts';
import type { Sliceable } from '../results/solid/slice.ts';
import type { PreparedCase } from '../simulation/prepare-case.ts';
import { baseMeshOf } from './base-mesh.ts';
import type { Preview } from './messages.ts';

/** In 2D and in 3D. Any finer, and the lines merge on the screen or lag behind an edit. */
const MOST_CELLS = [120_000, 300_000];

const calloutsOf = (document: CaseDocument, { callouts }: Region) =>
  callouts.map((callout) => {
    const name = parameterBehind(document, valueAt(document, callout.path));
    return name === undefined ? callout : { ...callout, path: parameterPath(name) };
  });

const bodiesIn = ({ barriers = [] }: Region) =>
  barriers.flatMap((barrier) =>
    'loops' in barrier.form && !barrier.holdsGas && !isMoving(barrier) ? barrier.form.loops : [],
  );

/** With the mesh to slice, if it is 3D. */
export function previewOf(
  document: CaseDocument,
  prepared: PreparedCase,
): { preview: Preview; solid?: Sliceable } {
  const { region } = prepared;
  const mesh = baseMeshOf(prepared, MOST_CELLS);
  const common = { ...mesh.size, isEmbedded: prepared.embedding !== undefined };
  if (region.dimensions === 2) {
    const flat = {
      section: sectionOf(mesh.blocks, region.isAxisymmetric),
      boundaries: boundaryLines(region),
      callouts: calloutsOf(document, region),
      bodies: bodiesIn(region),
    };
    return { preview: { ...common, ...flat } };
  }
  // In the order of the 2D case, whose boundaries then keep their colours.
  const names = new Set([region.solid?.plane ?? region, region].flatMap(boundaryNames));
  const boundaries = [...names].map((name) => ({ name, lines: [] }));
  const shell = shellOf(mesh.survey());
  return { preview: { ...common, shell, boundaries, callouts: [], bodies: [] }, solid: mesh };
}
