// A grid's blocks, cut into pieces each of whose sides is one whole join or one boundary.
import { reportProgress } from '../case/progress.ts';
import { boundaryNamesOf, linkedGroups } from './grid-boundaries.ts';
import { facesOf, handednessOf, tangentsOf, type GridFace } from './grid-faces.ts';
import { cellCounts, indicesBelow, type Grid } from './grid.ts';
import { triple, type Triple } from './region.ts';

export interface GridPiece {
  block: number;
  /** Node indices. */
  low: Triple;
  high: Triple;
  sides: (string | undefined)[];
}

/** A stretch of a block's side that meets another, or another stretch of itself. */
export interface GridJoin {
  from: { block: number; side: number };
  to: { block: number; side: number };
  faces: number;
}

export interface GridLayout extends Grid {
  joins: GridJoin[];
  boundaries: string[];
  /** Sets of blocks that are joined to each other. */
  islands: number[][];
  folded?: { block: number; cell: Triple };
  /** For each block and axis, the indices at which it is cut, with its two ends. */
  cuts: number[][][];
  /** Of the face at the low corner of a piece's side. */
  boundaryAt: (block: number, side: number, index: Triple) => string | undefined;
}

/** How each of a joined face's tangents runs in the other block. */
function directionsOf({ side, indices, partner }: GridFace, dimensions: number) {
  if (!partner) return [];
  const theirs = partner.corners.map((corner) => partner.face.indices[corner]);
  return tangentsOf(side, dimensions).map((axis, n) => {
    const otherAxis = theirs[1 << n].findIndex((index, tried) => index !== theirs[0][tried]);
    const sign = theirs[1 << n][otherAxis] - theirs[0][otherAxis];
    return { axis, otherAxis, sign, offset: theirs[0][otherAxis] - sign * indices[0][axis] };
  });
}

const placeKey = (block: number, side: number, index: number[]) => [block, side, index].join();

export function layOutGrid(grid: Grid): GridLayout {
  const { dimensions } = grid;
  reportProgress('Finding block joins', 0);
  const hands = grid.blocks.map(handednessOf);
  reportProgress('Finding block joins', 0.3);
  const { blocks, faces, points } = facesOf(
    grid,
    hands.map(({ sign }) => sign),
  );
  reportProgress('Finding block joins', 0.7);
  const names = boundaryNamesOf(faces, points, dimensions);
  const directions = new Map(faces.map((face) => [face, directionsOf(face, dimensions)]));
  const labels = new Map(
    faces.map((face) => {
      const other = face.partner?.face;
      return [
        face,
        names.get(face) ??
          JSON.stringify([face.block, face.side, other?.block, other?.side, directions.get(face)]),
      ];
    }),
  );
  const byPlace = new Map(
    faces.map((face) => [placeKey(face.block, face.side, face.indices[0]), face]),
  );

  const cuts = blocks.map((block) => cellCounts(block).map((count) => new Set([0, count])));
  for (const face of faces) {
    tangentsOf(face.side, dimensions).forEach((axis, n) => {
      const index = face.indices[1 << n];
      const next = byPlace.get(placeKey(face.block, face.side, index));
      // A side may fold back onto itself, as round a plate without thickness.
      const isFold = next === face.partner?.face;
      if (next && (isFold || labels.get(next) !== labels.get(face)))
        cuts[face.block][axis].add(index[axis]);
    });
  }
  // A cut that ends on a join goes on through the block beyond it.
  const joined = faces.flatMap((face) =>
    face.partner ? [{ face, other: face.partner.face }] : [],
  );
  const cutCount = () => cuts.flat().reduce((total, { size }) => total + size, 0);
  for (let before = 0; before < cutCount();) {
    before = cutCount();
    for (const { face, other } of joined) {
      for (const { axis, otherAxis, sign, offset } of directions.get(face) ?? []) {
        const index = face.indices[0][axis];
        if (cuts[face.block][axis].has(index))
          cuts[other.block][otherAxis].add(sign * index + offset);
      }
    }
  }

  const orderOf = ({ block, side, indices }: GridFace) => [block, side, ...indices[0]];
  const comesFirst = (a: number[], b: number[]) =>
    (a.map((x, n) => x - b[n]).find(Boolean) ?? 0) < 0;
  const once = joined.filter(({ face, other }) => comesFirst(orderOf(face), orderOf(other)));
  const joins = [...Map.groupBy(once, ({ face }) => labels.get(face)).values()].map((pairs) => {
    const [from, to] = [pairs[0].face, pairs[0].other].map(({ block, side }) => ({ block, side }));
    return { from, to, faces: pairs.length };
  });
  const neighboursOf = (block: number) =>
    joins
      .map(({ from, to }) => [from.block, to.block])
      .filter((pair) => pair.includes(block))
      .flat();
  const [folded] = hands.flatMap(({ foldedCell: cell }, block) => (cell ? [{ block, cell }] : []));
  return {
    dimensions,
    blocks,
    joins,
    boundaries: [...new Set(names.values())].sort(
      new Intl.Collator('en', { numeric: true }).compare,
    ),
    islands: linkedGroups([...blocks.keys()], neighboursOf),
    folded,
    cuts: cuts.map((axes) => axes.map((indices) => [...indices].sort((a, b) => a - b))),
    boundaryAt(block, side, index) {
      const face = byPlace.get(placeKey(block, side, index));
      return face && names.get(face);
    },
  };
}

export const pieceCount = ({ cuts }: GridLayout) =>
  cuts.reduce((total, [i, j, k]) => total + (i.length - 1) * (j.length - 1) * (k.length - 1), 0);

export const piecesOf = ({ cuts, dimensions, boundaryAt }: GridLayout): GridPiece[] =>
  cuts.flatMap((axes, block) =>
    Array.from(indicesBelow(triple((axis) => axes[axis].length - 1)), (piece) => {
      const [low, high] = [0, 1].map((step) => triple((axis) => axes[axis][piece[axis] + step]));
      const sides = Array.from({ length: 2 * dimensions }, (_, side) =>
        boundaryAt(block, side, low.with(side >> 1, (side & 1 ? high : low)[side >> 1]) as Triple),
      );
      return { block, low, high, sides };
    }),
  );
