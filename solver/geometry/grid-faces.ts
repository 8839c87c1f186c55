// The faces on the sides of a grid's blocks, and which of them meet.
import {
  cellCounts,
  cellEdges,
  indicesBelow,
  nodeAt,
  nodeNumber,
  type Grid,
  type GridBlock,
} from './grid.ts';
import { diagonalOf, extentOf } from './extent.ts';
import { triple, type Triple } from './region.ts';
import { cross, dot, minus } from './space.ts';
import { pointWelder } from './triple-table.ts';

export interface GridFace {
  block: number;
  /** 2·axis for the low side, and 2·axis + 1 for the high one. */
  side: number;
  /** The index of each corner. Bit n of a corner's number is its step along tangent n. */
  indices: Triple[];
  /** The welded point at each corner. */
  corners: number[];
  /** Of unit length and outwards, or zero where the face has collapsed. */
  normal: number[];
  /** The face that it meets, and that one's corner at each of its own. */
  partner?: { face: GridFace; corners: number[] };
}

export const tangentsOf = (side: number, dimensions: number) =>
  [0, 1, 2].filter((axis) => axis < dimensions && axis !== side >> 1);

/** The ways in which two faces can lie on each other, by their number of corners. */
const ORIENTATIONS = new Map([
  [
    2,
    [
      [0, 1],
      [1, 0],
    ],
  ],
  [
    4,
    [0, 1, 2, 3].flatMap((flips) =>
      [
        [0, 1, 2, 3],
        [0, 2, 1, 3],
      ].map((order) => order.map((corner) => corner ^ flips)),
    ),
  ],
]);

/** Whether i, j and k are right-handed, and the first cell that is not like the rest. */
export function handednessOf(block: GridBlock): { sign: number; foldedCell?: Triple } {
  const firsts = new Map<number, Triple>();
  let votes = 0;
  for (const cell of indicesBelow(cellCounts(block))) {
    const [a, b, c] = cellEdges(block, cell);
    const sign = Math.sign(dot(cross(a, b), c));
    if (!firsts.has(sign)) firsts.set(sign, cell);
    votes += sign;
  }
  const sign = votes < 0 ? -1 : 1;
  return { sign, foldedCell: firsts.get(-sign) ?? firsts.get(0) };
}

/** The indices of the corners of each face on a side. */
export function sideFaces(block: GridBlock, side: number, dimensions: number): Triple[][] {
  const [across, tangents] = [side >> 1, tangentsOf(side, dimensions)];
  const level = (side & 1) * (block.size[across] - 1);
  return Array.from(indicesBelow(cellCounts(block).with(across, 1) as Triple), (cell) =>
    Array.from({ length: 2 ** tangents.length }, (_, corner) =>
      triple((axis) => {
        if (axis === across) return level;
        return cell[axis] + (tangents.includes(axis) ? (corner >> tangents.indexOf(axis)) & 1 : 0);
      }),
    ),
  );
}

function outwardNormal(corners: Triple[], side: number, handedness: number) {
  const [a, b, c, d] = corners;
  const normal =
    corners.length === 2 ? cross(minus(b, a), [0, 0, 1]) : cross(minus(d, a), minus(c, b));
  const sign = handedness * (side & 1 ? 1 : -1) * (side >> 1 === 1 ? -1 : 1);
  return normal.map((x) => (sign * x) / (Math.hypot(...normal) || 1));
}

/** Wide enough for coordinates of six digits, yet well below the finest spacing at a wall. */
function weldTolerance(faces: Triple[][]) {
  const size = diagonalOf(extentOf(faces.flat(), 3));
  return faces.reduce((least, [first, ...others]) => {
    const lengths = others.map((corner) => Math.hypot(...minus(corner, first)));
    return Math.min(
      least,
      ...lengths.filter((length) => length > 1e-10 * size).map((length) => length / 4),
    );
  }, 1e-5 * size);
}

/** Also moves the nodes that meet onto each other, in a copy of the blocks. */
export function facesOf({ dimensions, blocks: given }: Grid, handedness: number[]) {
  const blocks = given.map(({ size, nodes }) => ({ size, nodes: nodes.slice() }));
  const places = blocks.flatMap((each, block) =>
    Array.from({ length: 2 * dimensions }, (_, side) =>
      sideFaces(each, side, dimensions).map((indices) => ({ block, side, indices })),
    ).flat(),
  );
  const positions = places.map(({ block, indices }) =>
    indices.map((index) => nodeAt(blocks[block], index)),
  );
  const numberOf = pointWelder(2 * places.length + 8, weldTolerance(positions));
  const points: Triple[] = [];
  const waiting = new Map<string, GridFace>();
  const faces = places.map((place, n) => {
    const { block, side, indices } = place;
    const corners = positions[n].map((position, corner) => {
      const point = numberOf(...position);
      blocks[block].nodes.set(
        (points[point] ??= position),
        3 * nodeNumber(blocks[block], indices[corner]),
      );
      return point;
    });
    const normal = outwardNormal(
      corners.map((point) => points[point]),
      side,
      handedness[block],
    );
    const face: GridFace = { ...place, corners, normal };
    const key = corners.toSorted((a, b) => a - b).join();
    const other = waiting.get(key);
    // Faces that look the same way belong to blocks that overlap.
    if (other && !other.partner && dot(normal, other.normal) < 0) {
      for (const [from, to] of [
        [face, other],
        [other, face],
      ]) {
        const order = ORIENTATIONS.get(corners.length)?.find((tried) =>
          tried.every((theirs, own) => to.corners[theirs] === from.corners[own]),
        );
        from.partner = order && { face: to, corners: order };
      }
    } else waiting.set(key, face);
    return face;
  });
  return { blocks, faces, points };
}
