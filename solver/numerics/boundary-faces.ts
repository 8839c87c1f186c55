// A block's faces on boundaries: along its sides, and on embedded walls.
import { ON_OUTLINE, triple, type Triple } from '../geometry/region.ts';
import type { Walls } from '../mesh/embedded/walls.ts';
import { axisOf, forEachIndex, isHighSide } from '../mesh/frame.ts';
import { ownReach, type Block, type BoundaryFace } from './block.ts';
import type { Storage } from './storage.ts';

export function centreOf(
  { cell: cells, face: faces, dimensions }: Storage,
  block: Block,
  cell: number,
  side: number,
): Triple {
  const [reach, face] = [faces.reach[ownReach(side)], block.face(cell, side)];
  return triple((a) => (a < dimensions ? cells.centroid[a].data[cell] + reach[a].data[face] : 0));
}

/** `openSides` are those of the block's sides that meet no neighbour. */
export function boundaryFaces(
  storage: Storage,
  block: Block,
  openSides: number[],
  walls?: Walls,
): BoundaryFace[] {
  const { low, cells, root } = block.leaf;
  const faces: BoundaryFace[] = [];
  for (const cell of block.embedded?.cutCells ?? []) {
    cell.walls.forEach((wall, side) => {
      const index = triple((axis) => cell.index[axis] - low[axis]);
      if (wall) faces.push({ boundary: wall.boundary, index, side, embedded: { cell, wall } });
    });
  }
  for (const side of openSides) {
    const axis = axisOf(side);
    const name = root.patch.sides[side] ?? '';
    const taken = new Set(
      faces.filter((face) => face.side === side).map(({ index }) => block.cell(...index)),
    );
    forEachIndex(cells.with(axis, 1) as Triple, (...index) => {
      index[axis] = isHighSide(side) ? cells[axis] - 1 : 0;
      const cell = block.cell(...index);
      if (!block.isActiveAt(...index) || taken.has(cell)) return;
      const isDrawn = name === ON_OUTLINE && walls;
      const boundary = isDrawn ? walls.boundaryAt(centreOf(storage, block, cell, side)) : name;
      faces.push({ boundary, index, side });
    });
  }
  return faces;
}
