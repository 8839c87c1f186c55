// What lies across each side of a block: a boundary, or neighbours' cells at their own resolution.
import type { Triple } from '../geometry/region.ts';
import { dot, plus, plusScaled, scaled } from '../kernel/vector.kernel.ts';
import type { Neighbour } from '../mesh/forest.ts';
import { axisOf, forEachIndex, isHighSide, volumeOf } from '../mesh/frame.ts';
import { forEachPiece, joinOf } from '../mesh/joins.ts';
import { curvatureOf, measureFaces } from '../mesh/metrics.ts';
import { storeFace } from './block-geometry.ts';
import { setValues, valuesAt, type Block } from './block.ts';
import type { Storage } from './storage.ts';

/** Part of a cell's side, with the ghost of the cell across it. */
export interface Piece {
  ghost: number;
  face: number;
}

export interface AdjacentBlock extends Neighbour {
  block: Block;
}

/** Which of a face's two reaches starts inside the block. */
const ownReach = (side: number) => (isHighSide(side) ? 0 : 1);

/** Fills the edges of a side on a boundary, and returns the rows of its sweep. */
export function linkBoundary(
  storage: Storage,
  block: Block,
  side: number,
  boundary: { name: string; isMirror: boolean },
): number[] {
  const { arena, spaces, cell: cells, face: faces, edge: edges } = storage;
  const { leaf } = block;
  const axis = axisOf(side);
  const sign = isHighSide(side) ? 1 : -1;
  const counts = leaf.cells.with(axis, 1) as Triple;
  const slots = block.hold(spaces.edge, arena.allocate(spaces.edge, volumeOf(counts)));
  block.edges.push({ boundary: boundary.name, slots });
  const rows: number[] = [];
  let edge = slots.start;
  forEachIndex(counts, (...index) => {
    index[axis] = sign > 0 ? leaf.cells[axis] - 1 : 0;
    const cell = block.cell(...index);
    const face = block.face(cell, side);
    const normal = scaled(valuesAt(faces.normal, face), sign);
    const reach = valuesAt(faces.reach[ownReach(side)], face);
    const ghostReach = boundary.isMirror
      ? plusScaled(reach, -2 * dot(reach, normal), normal)
      : scaled(reach, -1);
    setValues(faces.reach[1 - ownReach(side)], face, ghostReach);
    setValues(edges.normal, edge, normal);
    setValues(edges.reach, edge, reach);
    setValues(edges.position, edge, plus(valuesAt(cells.centroid, cell), reach));
    edges.area.data[edge] = faces.area.data[face];
    edges.sign.data[edge] = sign;
    index[axis] = sign > 0 ? leaf.cells[axis] : 0;
    const curvature = curvatureOf(leaf, axis, index, normal, dot(reach, normal));
    setValues(edges.curvature.flat(), edge, curvature.flat());
    rows.push(cell, block.beside(cell, side), edge++, block.flux(cell, side));
  });
  return rows;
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
      index++;
    });
  });
  return pieces;
}
