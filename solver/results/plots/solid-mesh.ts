// Any mesh as one of hexahedra, with its faces on boundaries. A 2D mesh is made a slab about z = 0.
import { faceOffsets, firstNodeOf, forEachOuterFace } from '../../geometry/cell-block.ts';
import { triple, type Region, type Triple } from '../../geometry/region.ts';
import { between } from '../../geometry/space.ts';
import { wallsOf } from '../../mesh/embedded/walls.ts';
import type { PreparedCase } from '../../simulation/prepare-case.ts';
import type { EmbeddedFace } from '../solid/embedded-faces.ts';
import { surveyOf, type Outline, type SurveyedBlock } from '../solid/survey.ts';
import type { Solution } from '../solution.ts';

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

/** Those on the wanted boundaries. */
export function facesOf(
  block: SurveyedBlock,
  load: () => Outline,
  isWanted: (boundary: string) => boolean,
): EmbeddedFace[] {
  const faces = block.faces.filter((face) => isWanted(face.boundary));
  if (!block.sides.some((side) => side && isWanted(side.boundary))) return faces;
  const outline = load();
  const { cells, nodes } = outline;
  const offsets = faceOffsets(cells, 3);
  forEachOuterFace(outline, 3, (cell, side) => {
    const boundary = block.sides.at(side)?.boundary;
    if (boundary === undefined || !isWanted(boundary)) return;
    const first = firstNodeOf(cells, cell);
    const corners = offsets[side].map((offset) => triple((a) => nodes[3 * (first + offset) + a]));
    faces.push({ boundary, cell, corners });
  });
  return faces;
}

export const cutAt = (z: number, corners: Triple[]) =>
  corners.flatMap((from, n) => {
    const to = corners[(n + 1) % corners.length];
    return from[2] < z === to[2] < z ? [] : [between(from, to, (z - from[2]) / (to[2] - from[2]))];
  });

export function solidMeshOf(solution: Solution, { roots, region }: PreparedCase) {
  const isFlat = solution.dimensions === 2;
  const outlines = solution.blocks.map(({ shape }) => (isFlat ? () => slabOf(shape()) : shape));
  const survey = isFlat
    ? surveyOf(roots, outlines, wallsAt(region, solution.time))
    : solution.survey();
  return { ...survey, outlines };
}
