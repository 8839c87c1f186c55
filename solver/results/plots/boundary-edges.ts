// Where a plane of constant z cuts a boundary.
import type { Triple } from '../../geometry/region.ts';
import type { PreparedCase } from '../../simulation/prepare-case.ts';
import { planeIn } from '../solid/slice.ts';
import { sizeOf } from '../solid/survey.ts';
import type { Solution } from '../solution.ts';
import { cutAt, facesOf, solidMeshOf } from './solid-mesh.ts';
import type { CellAddress } from './cell-finder.ts';

export interface BoundaryEdge extends CellAddress {
  ends: Triple[];
}

/** Of the mesh's size. It gives a plane that lies on faces to the cells on one side. */
const NUDGE = 1e-6;

/** Without a z, the plane is the middle of the mesh. */
export function boundaryEdges(
  solution: Solution,
  prepared: PreparedCase,
  boundary: string,
  z?: number,
): BoundaryEdge[] {
  const isFlat = solution.dimensions === 2;
  const { blocks, bounds, outlines } = solidMeshOf(solution, prepared);
  const nudge = NUDGE * sizeOf(bounds);
  const { position } = planeIn(bounds, { normal: 'z', position: z });
  const cut = isFlat ? 0 : Math.min(position + nudge, bounds.max[2] - nudge);
  return blocks
    .filter(({ min, max }) => min[2] < cut && max[2] >= cut)
    .flatMap((block) =>
      facesOf(block, outlines[block.id], (name) => name === boundary).map(({ cell, corners }) => ({
        block: block.id,
        cell,
        ends: cutAt(cut, corners),
      })),
    )
    .filter(({ ends }) => ends.length === 2);
}
