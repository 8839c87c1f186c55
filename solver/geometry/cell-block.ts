// The cells of a structured block in two or three dimensions, and how blocks touch.
import type { Triple } from './region.ts';

export interface CellBlock {
  /** In 2D the third is 1. */
  cells: Triple;
  /** The coordinates of each node, together. The first index runs fastest. */
  nodes: Float32Array | Float64Array;
  /** 1 for each cell that holds gas. Missing if all do. */
  isActive?: Uint8Array;
}

export const nodeStrides = ([columns, rows]: Triple): Triple => [
  1,
  columns + 1,
  (columns + 1) * (rows + 1),
];

export const cellStrides = ([columns, rows]: Triple): Triple => [1, columns, columns * rows];

/** From a cell's first node to each of its corners. Bit n of a corner is its step along direction n. */
export function cornerOffsets(cells: Triple, dimensions: number): number[] {
  const [, row, layer] = nodeStrides(cells);
  const face = [0, 1, row, row + 1];
  return dimensions === 3 ? [...face, ...face.map((node) => node + layer)] : face;
}

export function firstNodeOf([columns, rows]: Triple, cell: number): number {
  const line = Math.floor(cell / columns);
  return cell + line + Math.floor(line / rows) * (columns + 1);
}

/** From a cell's first node to the corners of each of its faces, in order round the face. */
export function faceOffsets(cells: Triple, dimensions: number): number[][] {
  const strides = nodeStrides(cells);
  return Array.from({ length: 2 * dimensions }, (_, side) => {
    const [a, b] = strides.filter((__, axis) => axis !== side >> 1);
    const corners = dimensions === 3 ? [0, a, a + b, b] : [0, a];
    return corners.map((offset) => offset + (side & 1) * strides[side >> 1]);
  });
}

/** Visits each pair of neighbours within a block. The second lies one step along the axis. */
export function forEachInnerFace(
  cells: Triple,
  visit: (low: number, high: number, axis: number) => void,
) {
  const [columns, rows, layers] = cells;
  for (let k = 0, cell = 0; k < layers; k++) {
    for (let j = 0; j < rows; j++) {
      for (let i = 0; i < columns; i++, cell++) {
        if (i + 1 < columns) visit(cell, cell + 1, 0);
        if (j + 1 < rows) visit(cell, cell + columns, 1);
        if (k + 1 < layers) visit(cell, cell + columns * rows, 2);
      }
    }
  }
}

/** No two faces of a mesh are likely to have the same sum of coordinates, weighted by these. */
const KEY_WEIGHTS = [1, Math.SQRT2 / Math.E, Math.PI / Math.LN10];

/** Visits each face on the outside of a block, with a key that the same face has in any other. */
export function forEachOuterFace(
  { cells, nodes }: CellBlock,
  dimensions: number,
  visit: (cell: number, side: number, key: number) => void,
) {
  const strides = cellStrides(cells);
  faceOffsets(cells, dimensions).forEach((offsets, side) => {
    const across = side >> 1;
    const [a, b] = [0, 1, 2].filter((axis) => axis !== across);
    const base = (side & 1) * (cells[across] - 1) * strides[across];
    for (let j = 0; j < cells[b]; j++) {
      for (let i = 0; i < cells[a]; i++) {
        const cell = base + i * strides[a] + j * strides[b];
        const first = firstNodeOf(cells, cell);
        let key = 0;
        for (let axis = 0; axis < dimensions; axis++) {
          // In single precision the blocks' round-off is gone, and the order of the sum is free.
          let sum = 0;
          for (const offset of offsets)
            sum += Math.fround(nodes[dimensions * (first + offset) + axis]);
          key += KEY_WEIGHTS[axis] * sum;
        }
        visit(cell, side, key);
      }
    }
  });
}

/** The coordinates of each corner of a cell. */
export function cornersOfCell({ cells, nodes }: CellBlock, dimensions: number, cell: number) {
  const first = firstNodeOf(cells, cell);
  return cornerOffsets(cells, dimensions).map((offset) => [
    ...nodes.subarray(dimensions * (first + offset), dimensions * (first + offset + 1)),
  ]);
}
