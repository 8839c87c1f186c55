// Where a plane of constant z cuts a boundary. A 2D mesh is made a slab, and cut like any other.
import { faceOffsets, firstNodeOf, forEachOuterFace } from '../../geometry/cell-block.ts';
import { triple, type Region, type Triple } from '../../geometry/region.ts';
import { between } from '../../geometry/space.ts';
import { wallsOf } from '../../mesh/embedded/walls.ts';
import type { PreparedCase } from '../../simulation/prepare-case.ts';
import type { EmbeddedFace } from '../solid/embedded-faces.ts';
import { planeIn } from '../solid/slice.ts';
import { sizeOf, surveyOf, type Outline, type SurveyedBlock } from '../solid/survey.ts';
import type { Solution } from '../solution.ts';
import type { CellAddress } from './cell-finder.ts';

export interface BoundaryEdge extends CellAddress {
  ends: Triple[];
}

/** Of the mesh's size. It gives a plane that lies on faces to the cells on one side. */
const NUDGE = 1e-6;

function slabOf(outline: Outline): Outline {
  const count = outline.nodes.length / 2;
  const nodes = new Float64Array(6 * count);
  for (let node = 0; node < 2 * count; node++) {
    const at = 2 * (node % count);
    nodes.set([outline.nodes[at], outline.nodes[at + 1], node < count ? -1 : 1], 3 * node);
  }
  return { ...outline, nodes };
}

/** Only for naming faces, so a front may stay where it was drawn. */
function wallsAt(region: Region, time: number) {
  const barriers = region.barriers?.map((barrier) =>
    barrier.motion?.kind === 'front' ? { ...barrier, motion: undefined } : barrier,
  );
  const frontMesh = { spacing: Infinity, longestStep: Infinity };
  return barriers && wallsOf({ ...region, barriers }, frontMesh)(time);
}

function facesOn(boundary: string, block: SurveyedBlock, load: () => Outline): EmbeddedFace[] {
  const faces = block.faces.filter((face) => face.boundary === boundary);
  if (!block.sides.some((side) => side?.boundary === boundary)) return faces;
  const outline = load();
  const { cells, nodes } = outline;
  const offsets = faceOffsets(cells, 3);
  forEachOuterFace(outline, 3, (cell, side) => {
    if (block.sides.at(side)?.boundary !== boundary) return;
    const first = firstNodeOf(cells, cell);
    const corners = offsets[side].map((offset) => triple((a) => nodes[3 * (first + offset) + a]));
    faces.push({ boundary, cell, corners });
  });
  return faces;
}

const cutAt = (z: number, corners: Triple[]) =>
  corners.flatMap((from, n) => {
    const to = corners[(n + 1) % corners.length];
    return from[2] < z === to[2] < z ? [] : [between(from, to, (z - from[2]) / (to[2] - from[2]))];
  });

/** Without a z, the plane is the middle of the mesh. */
export function boundaryEdges(
  solution: Solution,
  { roots, region }: PreparedCase,
  boundary: string,
  z?: number,
): BoundaryEdge[] {
  const isFlat = solution.dimensions === 2;
  const outlines = solution.blocks.map(({ shape }) => (isFlat ? () => slabOf(shape()) : shape));
  const { blocks, bounds } = isFlat
    ? surveyOf(roots, outlines, wallsAt(region, solution.time))
    : solution.survey();
  const nudge = NUDGE * sizeOf(bounds);
  const { position } = planeIn(bounds, { normal: 'z', position: z });
  const cut = isFlat ? 0 : Math.min(position + nudge, bounds.max[2] - nudge);
  return blocks
    .filter(({ min, max }) => min[2] < cut && max[2] >= cut)
    .flatMap((block) =>
      facesOn(boundary, block, outlines[block.id]).map(({ cell, corners }) => ({
        block: block.id,
        cell,
        ends: cutAt(cut, corners),
      })),
    )
    .filter(({ ends }) => ends.length === 2);
}
