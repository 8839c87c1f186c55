// The active cells of all blocks as one grid, in which blocks share the nodes where they meet.
import type { Advance, CellArray, UnstructuredGrid } from '../../formats/fields/grids.ts';
import type { Solution } from '../solution.ts';
import { blockGrid, firstNode, nodeStrides } from './block-grid.ts';

/** Of the largest coordinate. Two roots compute the same node with different round-off. */
const SAME_PLACE = 1e-12;

function survey({ blocks }: Solution) {
  let [cellCount, reach] = [0, 0];
  for (const block of blocks) {
    const { volumes, nodes, isActive } = block.shape();
    cellCount += isActive?.reduce((sum, one) => sum + one, 0) ?? volumes.length;
    for (const coordinate of nodes) reach = Math.max(reach, Math.abs(coordinate));
  }
  return { cellCount, reach };
}

function cornerOffsets(cells: number[], dimensions: number) {
  const [, row, layer] = nodeStrides(cells);
  const face = [0, 1, 1 + row, row];
  return dimensions === 2 ? face : [...face, ...face.map((offset) => offset + layer)];
}

function isOnRim(cells: number[], dimensions: number, node: number) {
  const strides = nodeStrides(cells);
  for (let along = 0; along < dimensions; along++)
    if ((Math.floor(node / strides[along]) % (cells[along] + 1)) % cells[along] === 0) return true;
  return false;
}

const emptyLike = ({ name, values }: CellArray, count: number): CellArray => ({
  name,
  values: values instanceof Int32Array ? new Int32Array(count) : new Float64Array(count),
});

export function wholeGrid(solution: Solution, advance: Advance): UnstructuredGrid {
  const { dimensions, blocks } = solution;
  const { cellCount, reach } = survey(solution);
  const corners = new Int32Array(cellCount << dimensions);
  const [points, rimNodes] = [[] as number[], new Map<string, number>()];
  let arrays: CellArray[] | undefined;
  let filled = 0;

  function numberOf(place: Float64Array, isShared: boolean) {
    const key = isShared && place.map((at) => Math.round(at / (SAME_PLACE * reach))).join();
    const known = key ? rimNodes.get(key) : undefined;
    if (known !== undefined) return known;
    if (key) rimNodes.set(key, points.length / 3);
    return points.push(place[0], place[1], place[2]) / 3 - 1;
  }

  for (const index of blocks.keys()) {
    advance(index / blocks.length);
    const block = blockGrid(solution, index);
    const { cells, isActive } = block;
    const active = [...block.arrays[0].values.keys()].filter((cell) => isActive?.[cell] !== 0);
    const numbers = new Int32Array(block.points.length / 3).fill(-1);
    const offsets = cornerOffsets(cells, dimensions);
    active.forEach((cell, at) => {
      offsets.forEach((offset, corner) => {
        const node = firstNode(cells, cell) + offset;
        if (numbers[node] < 0) {
          const place = block.points.subarray(3 * node, 3 * node + 3);
          numbers[node] = numberOf(place, isOnRim(cells, dimensions, node));
        }
        corners[((filled + at) << dimensions) + corner] = numbers[node];
      });
    });
    arrays ??= block.arrays.map((array) => emptyLike(array, cellCount));
    for (const [column, { values }] of arrays.entries()) {
      const own = block.arrays[column].values;
      active.forEach((cell, at) => (values[filled + at] = own[cell]));
    }
    filled += active.length;
  }
  return { dimensions, points: Float64Array.from(points), corners, arrays: arrays ?? [] };
}
