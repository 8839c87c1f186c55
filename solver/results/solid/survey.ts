// One pass over a 3D mesh, after which a view reads only the blocks that it shows.
import { nodeStrides, type CellBlock } from '../../geometry/cell-block.ts';
import { triple, type Triple } from '../../geometry/region.ts';
import { addClosedFaces } from '../../geometry/wall-faces.ts';
import type { Walls } from '../../mesh/embedded/walls.ts';
import { axisOf, forEachIndex, isHighSide } from '../../mesh/frame.ts';
import type { Root } from '../../mesh/roots.ts';
import { levelsOf, type BlockShape } from '../../simulation/records.ts';
import { embeddedFacesOf, type EmbeddedFace } from './embedded-faces.ts';
import type { Bounds } from './shapes.ts';

export type Outline = Pick<BlockShape, 'address' | 'cells' | 'nodes'> & Pick<CellBlock, 'isActive'>;

export interface SurveyedBlock extends Bounds {
  id: number;
  level: number;
  cells: Triple;
  isStraight: boolean;
  /** By side: the boundary that it lies on, if any, and its nodes. */
  sides: ({ boundary: string; nodes: Float32Array } | undefined)[];
  /** The nodes along each of its twelve edges. */
  edges: Float32Array[];
  hasGas: boolean;
  /** With embedded walls, all its faces on boundaries. Its `sides` are then empty. */
  faces: EmbeddedFace[];
}

export interface Survey {
  roots: Root[];
  isEmbedded: boolean;
  bounds: Bounds;
  blocks: SurveyedBlock[];
}

/** In 2D, z is 0. */
export function boundsOf(coordinates: ArrayLike<number>, dimensions = 3): Bounds {
  const [min, max] = [1, -1].map((sign) =>
    triple((axis) => (axis < dimensions ? sign * Infinity : 0)),
  );
  for (let at = 0; at < coordinates.length; at += dimensions) {
    for (let axis = 0; axis < dimensions; axis++) {
      if (coordinates[at + axis] < min[axis]) min[axis] = coordinates[at + axis];
      if (coordinates[at + axis] > max[axis]) max[axis] = coordinates[at + axis];
    }
  }
  return { min, max };
}

export const sizeOf = ({ min, max }: Bounds) =>
  Math.max(...triple((axis) => max[axis] - min[axis]));

function gather(nodes: Float64Array, first: number, counts: Triple, strides: Triple) {
  const taken = new Float32Array(3 * counts[0] * counts[1] * counts[2]);
  let at = 0;
  forEachIndex(counts, (i, j, k) => {
    const node = first + i * strides[0] + j * strides[1] + k * strides[2];
    for (let axis = 0; axis < 3; axis++) taken[at++] = nodes[3 * node + axis];
  });
  return taken;
}

function sideNodes({ cells, nodes }: Outline, side: number) {
  const [across, strides] = [axisOf(side), nodeStrides(cells)];
  const counts = triple((axis) => (axis === across ? 1 : cells[axis] + 1));
  return gather(nodes, isHighSide(side) ? cells[across] * strides[across] : 0, counts, strides);
}

function edgesOf({ cells, nodes }: Outline, isStraight: boolean) {
  const strides = nodeStrides(cells);
  const spans = triple((axis) => cells[axis] * strides[axis]);
  return [0, 1, 2].flatMap((along) => {
    const [a, b] = [spans[(along + 1) % 3], spans[(along + 2) % 3]];
    const [count, stride] = isStraight ? [2, spans[along]] : [cells[along] + 1, strides[along]];
    return [0, a, b, a + b].map((first) => gather(nodes, first, [count, 1, 1], [stride, 0, 0]));
  });
}

/** A block's two ends along one of its root's directions, counted in base blocks. */
const endsOf = (address: number[], axis: number) =>
  [0, 1].map((end) => (address[4 + axis] + end) / 2 ** address[1 + axis]);

export function surveyOf(roots: Root[], outlines: (() => Outline)[], walls?: Walls): Survey {
  // A steady run starts on coarser meshes, so only the blocks tell how many of them span a root.
  const spans = roots.map(() => triple(() => 0));
  const closed = new Set<number>();
  const read = outlines.map((load, id) => {
    const outline = load();
    const { address, cells, nodes } = outline;
    const [span, { isStraight, sides: names }] = [spans[address[0]], roots[address[0]].patch];
    const sides = names.map((boundary, side) => {
      const axis = axisOf(side);
      const [low, high] = endsOf(address, axis);
      span[axis] = Math.max(span[axis], high);
      const mayBeOutside = isHighSide(side) ? high === span[axis] : low === 0;
      return boundary !== undefined && mayBeOutside
        ? { boundary, nodes: sideNodes(outline, side) }
        : undefined;
    });
    const [level, edges] = [Math.max(...levelsOf(outline)), edgesOf(outline, isStraight)];
    addClosedFaces(outline, 3, closed);
    const hasGas = outline.isActive?.includes(1) ?? true;
    const block = { id, level, cells, isStraight, sides, edges, hasGas, ...boundsOf(nodes) };
    return { address, block };
  });
  const blocks = read.map(({ address, block }): SurveyedBlock => {
    const fallsShort = (axis: number) => endsOf(address, axis)[1] < spans[address[0]][axis];
    const sides = block.sides.map((found, side) =>
      isHighSide(side) && fallsShort(axisOf(side)) ? undefined : found,
    );
    if (!walls) return { ...block, sides, faces: [] };
    const names = sides.map((found) => found?.boundary);
    const faces = block.hasGas ? embeddedFacesOf(outlines[block.id](), names, closed, walls) : [];
    return { ...block, sides: [], faces };
  });
  const bounds = boundsOf(blocks.flatMap(({ min, max }) => [...min, ...max]));
  return { roots, blocks, bounds, isEmbedded: walls !== undefined };
}
