// The blocks of a snapshot, for the inspector.
import { nodeStrides } from '../../geometry/cell-block.ts';
import { ON_OUTLINE, triple, type Triple } from '../../geometry/region.ts';
import { distance } from '../../geometry/space.ts';
import { forEachIndex } from '../../mesh/frame.ts';
import type { Root } from '../../mesh/roots.ts';
import { levelsOf, type BlockNote } from '../../simulation/records.ts';
import { memo } from '../scene/memo.ts';
import type { Bounds } from '../solid/shapes.ts';
import { boundsOf, sizeOf, type Outline } from '../solid/survey.ts';
import type { Solution } from '../solution.ts';
import { shiftPerLevel, type Arrangement } from './arrangement.ts';
import { placeKey } from './nodal-mesh.ts';

export interface AtlasBlock {
  id: number;
  root: number;
  /** Along each of the root's directions. */
  levels: number[];
  /** Its place among the root's blocks of those levels. */
  index: number[];
  cells: number[];
  activeCells: number;
  note?: BlockNote;
}

export interface Atlas {
  step: number;
  roots: string[];
  blocks: AtlasBlock[];
  /** Of a mesh that had the finest level everywhere. */
  uniformCells: number;
}

export interface BlockDetails {
  bounds: Bounds;
  /** The shortest and the longest edge of its cells, along each of its directions. */
  cellSizes: [number, number][];
  /** For each side: the blocks across it, or else the boundary. */
  sides: { blocks: number[]; boundary?: string }[];
}

export function atlasOf({ blocks, dimensions, step }: Solution, roots: Root[]): Atlas {
  const listed = blocks.map(({ shape, note }, id): AtlasBlock => {
    const { address, cells, isActive } = shape();
    const activeCells =
      isActive?.reduce((sum, own) => sum + own, 0) ?? cells.reduce((a, b) => a * b);
    const [levels, index] = [1, 4].map((first) => address.slice(first, first + dimensions));
    return {
      id,
      root: address[0],
      levels,
      index,
      cells: cells.slice(0, dimensions),
      activeCells,
      note,
    };
  });
  const finest = listed.reduce((most, { levels }) => Math.max(most, ...levels), 0);
  const uniformCells = listed.reduce(
    (total, { activeCells, levels }) =>
      total + levels.reduce((count, level) => count * 2 ** (finest - level), activeCells),
    0,
  );
  return { step, roots: roots.map(({ patch }) => patch.name), blocks: listed, uniformCells };
}

const boxesOf = memo(({ blocks, dimensions }: Solution) => {
  const boxes = blocks.map(({ shape }) => boundsOf(shape().nodes, dimensions));
  return { boxes, whole: boundsOf(boxes.flatMap(({ min, max }) => [...min, ...max])) };
});

const placeIn = ({ nodes }: Outline, dimensions: number, node: number) =>
  triple((axis) => (axis < dimensions ? nodes[dimensions * node + axis] : 0));

function forEachNode(
  { cells }: Outline,
  dimensions: number,
  visit: (node: number, index: Triple) => void,
) {
  let node = 0;
  forEachIndex(
    triple((axis) => (axis < dimensions ? cells[axis] + 1 : 1)),
    (...index) => {
      visit(node++, index);
    },
  );
}

/** A block lies across a side if it has one of the side's inner nodes. */
function neighboursOf(solution: Solution, id: number): number[][] {
  const { blocks, dimensions } = solution;
  const { boxes, whole } = boxesOf(solution);
  const [own, size] = [blocks[id].shape(), sizeOf(whole)];
  const sides = new Map<number, number>();
  forEachNode(own, dimensions, (node, index) => {
    const atEnds = [0, 1, 2].filter((a) => a < dimensions && index[a] % own.cells[a] === 0);
    if (atEnds.length !== 1) return;
    const side = 2 * atEnds[0] + Math.sign(index[atEnds[0]]);
    sides.set(placeKey(own.nodes, node, dimensions, size), side);
  });
  const found = Array.from({ length: 2 * dimensions }, () => new Set<number>());
  const touches = ({ min, max }: Bounds) =>
    min.every(
      (low, axis) =>
        Math.max(low - boxes[id].max[axis], boxes[id].min[axis] - max[axis]) < 1e-6 * size,
    );
  boxes.forEach((box, other) => {
    if (other === id || !touches(box)) return;
    const { nodes } = blocks[other].shape();
    for (let node = 0; node < nodes.length / dimensions; node++) {
      const side = sides.get(placeKey(nodes, node, dimensions, size));
      if (side !== undefined) found[side].add(other);
    }
  });
  return found.map((ids) => [...ids]);
}

export function detailsOf(solution: Solution, roots: Root[], id: number): BlockDetails {
  const { dimensions } = solution;
  const shape = solution.blocks[id].shape();
  const cellSizes = nodeStrides(shape.cells)
    .slice(0, dimensions)
    .map((stride, axis) => {
      const sizes: [number, number] = [Infinity, 0];
      forEachNode(shape, dimensions, (node, index) => {
        if (index[axis] === shape.cells[axis]) return;
        const size = distance(
          placeIn(shape, dimensions, node),
          placeIn(shape, dimensions, node + stride),
        );
        [sizes[0], sizes[1]] = [Math.min(sizes[0], size), Math.max(sizes[1], size)];
      });
      return sizes;
    });
  const names = roots[shape.address[0]].patch.sides;
  const sides = neighboursOf(solution, id).map((blocks, side) => {
    const name = blocks.length > 0 ? undefined : names[side];
    return { blocks, boundary: name === ON_OUTLINE ? 'outline' : name };
  });
  return { bounds: boxesOf(solution).boxes[id], cellSizes, sides };
}

/** The points along each edge of some blocks, where the view has put them. */
export function outlinesOf(
  solution: Solution,
  ids: number[],
  arrangement: Arrangement,
): Triple[][] {
  const { dimensions } = solution;
  const { min, max } = boxesOf(solution).whole;
  const shift = shiftPerLevel(max[1] - min[1], arrangement);
  return ids.flatMap((id) => {
    const shape = solution.blocks[id].shape();
    const [strides, level] = [nodeStrides(shape.cells), Math.max(...levelsOf(shape))];
    return [0, 1, 2].slice(0, dimensions).flatMap((along) => {
      const firsts = [0, 1, 2]
        .filter((axis) => axis !== along && axis < dimensions)
        .reduce(
          (starts, axis) =>
            starts.flatMap((start) => [start, start + shape.cells[axis] * strides[axis]]),
          [0],
        );
      return firsts.map((first) =>
        Array.from({ length: shape.cells[along] + 1 }, (_, step): Triple => {
          const [x, y, z] = placeIn(shape, dimensions, first + step * strides[along]);
          return [x, y + level * shift, z];
        }),
      );
    });
  });
}
