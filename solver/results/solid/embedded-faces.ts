// The boundary of a 3D mesh that has inactive cells, face by face.
import { faceOffsets, firstNodeOf, forEachOuterFace } from '../../geometry/cell-block.ts';
import type { CellBlock } from '../../geometry/cell-block.ts';
import { ON_OUTLINE, triple, type Triple } from '../../geometry/region.ts';
import { wallFacesOf, type CellFace } from '../../geometry/wall-faces.ts';
import { cross, dot, length, meanOf, minus, unit } from '../../geometry/space.ts';
import type { Walls } from '../../mesh/embedded/walls.ts';
import type { Line } from './builders.ts';

export interface EmbeddedFace {
  boundary: string;
  cell: number;
  corners: Triple[];
}

/** `sides` names those of the block's sides that lie on the outside of the mesh. */
export function embeddedFacesOf(
  block: CellBlock,
  sides: (string | undefined)[],
  closed: Set<number>,
  walls: Walls,
): EmbeddedFace[] {
  const { cells, nodes, isActive } = block;
  const offsets = faceOffsets(cells, 3);
  function faceOf({ cell, side }: CellFace, nameAt: (middle: Triple) => string): EmbeddedFace {
    const first = firstNodeOf(cells, cell);
    const corners = offsets[side].map((offset) => triple((a) => nodes[3 * (first + offset) + a]));
    return { boundary: nameAt(meanOf(corners)), cell, corners };
  }
  const wallAt = (middle: Triple) =>
    walls.nearest(middle, Infinity)?.boundary ?? walls.boundaryAt(middle);
  const faces = wallFacesOf(block, 3, closed).map((face) => faceOf(face, wallAt));
  forEachOuterFace(block, 3, (cell, side) => {
    const name = sides[side];
    if (name !== undefined && isActive?.[cell])
      faces.push(faceOf({ cell, side }, name === ON_OUTLINE ? walls.boundaryAt : () => name));
  });
  return faces;
}

/** The cosine of the least angle between two faces that is drawn as a fold. */
const FOLD = Math.cos(Math.PI / 3);
/** Of a face's squared diagonal. A smaller area has no direction to speak of. */
const SLIVER = 0.05;

function normalOf({ corners: [a, b, c, d] }: EmbeddedFace): Triple | undefined {
  const diagonals = [minus(c, a), minus(d, b)];
  const vector = cross(diagonals[0], diagonals[1]);
  return length(vector) > SLIVER * Math.max(...diagonals.map(length)) ** 2
    ? unit(vector)
    : undefined;
}

/** The edges at which one boundary meets another, or folds. */
export function rimsBetween(faces: EmbeddedFace[]): Line[] {
  const waiting = new Map<string, EmbeddedFace>();
  const rims: Line[] = [];
  for (const face of faces) {
    face.corners.forEach((from, n) => {
      const to = face.corners[(n + 1) % 4];
      const key = triple((axis) => Math.fround(from[axis] + to[axis])).join();
      const other = waiting.get(key);
      if (!waiting.delete(key) || !other) {
        waiting.set(key, face);
        return;
      }
      const [own, theirs] = [face, other].map(normalOf);
      const folds = own && theirs && Math.abs(dot(own, theirs)) < FOLD;
      if (folds || other.boundary !== face.boundary)
        rims.push({ coordinates: [...from, ...to], level: 0 });
    });
  }
  return rims;
}
