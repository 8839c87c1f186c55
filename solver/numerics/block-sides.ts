// Joins a side of a block to its neighbours' cells, at their own resolution.
import type { Neighbour } from '../mesh/forest.ts';
import { axisOf, volumeOf } from '../mesh/frame.ts';
import { forEachPiece, joinOf } from '../mesh/joins.ts';
import { measureFaces } from '../mesh/metrics.ts';
import { storeFace } from './block-geometry.ts';
import { ownReach, type Block } from './block.ts';
import type { Storage } from './storage.ts';

/** Part of a cell's side, with the ghost of the cell across it. */
export interface Piece {
  ghost: number;
  face: number;
}

export interface AdjacentBlock extends Neighbour {
  block: Block;
}

/**
 * Joins a side to its neighbours, and adds the ghosts' copies to `halo`. If any neighbour is finer
 * along the side, its faces get slots outside the box, and their pieces are returned by cell.
 */
export function linkNeighbours(
  storage: Storage,
  block: Block,
  side: number,
  neighbours: AdjacentBlock[],
  halo: number[],
): Map<number, Piece[]> | undefined {
  const { arena, spaces, dimensions, cell: cells, face: faces } = storage;
  const axis = axisOf(side);
  const [own, other] = [faces.reach[ownReach(side)], faces.reach[1 - ownReach(side)]];
  const joins = neighbours.map((neighbour) => joinOf(block.leaf, neighbour, side));
  const pieces = joins.some(({ isSplit }) => isSplit) ? new Map<number, Piece[]>() : undefined;

  neighbours.forEach((neighbour, n) => {
    const measured = pieces && measureFaces(joins[n], axis);
    const [firstGhost, firstFace] = [spaces.cell, spaces.face].map((space) =>
      measured ? block.hold(space, arena.allocate(space, volumeOf(measured.counts))).start : 0,
    );
    let index = 0;
    forEachPiece(block.leaf, neighbour, side, joins[n], (ours, theirs) => {
      const cell = block.cell(ours[0], ours[1], ours[2]);
      const source = neighbour.block.cell(theirs[0], theirs[1], theirs[2]);
      const ghost = measured ? firstGhost + index : block.beside(cell, side);
      const face = measured ? firstFace + index : block.face(cell, side);
      if (measured) {
        storeFace(storage, face, measured, index);
        pieces.set(cell, [...(pieces.get(cell) ?? []), { ghost, face }]);
      }
      for (let a = 0; a < dimensions; a++) {
        const centroids = cells.centroid[a].data;
        if (measured) own[a].data[face] = measured.centre(index, a) - centroids[cell];
        const apart = centroids[source] - neighbour.shift[a] - centroids[cell];
        other[a].data[face] = own[a].data[face] - apart;
      }
      halo.push(source, ghost);
      if (storage.implicit) block.joins.push(cell, side, face, source);
      index++;
    });
  });
  return pieces;
}
