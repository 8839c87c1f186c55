// All blocks as one mesh with shared nodes, on which a field is continuous across blocks and levels.
import { cornerOffsets, nodeStrides } from '../../geometry/cell-block.ts';
import type { Triple } from '../../geometry/region.ts';
import { forEachIndex } from '../../mesh/frame.ts';
import { memo } from '../scene/memo.ts';
import type { Bounds } from '../solid/shapes.ts';
import { boundsOf, sizeOf } from '../solid/survey.ts';
import type { Solution, SolutionBlock } from '../solution.ts';

export interface NodalBlock {
  cells: Triple;
  /** The mesh's number for each of its nodes. */
  nodes: Int32Array;
  /** From a cell's first node to its corners. */
  corners: number[];
  centroids: Float64Array;
  isActive?: Uint8Array;
}

/** Of the mesh's size: nodes that are nearer than this are one. */
const GRAIN = 2 ** -26;
/** Keeps round coordinates away from the edges of the grains. */
const GRAIN_SHIFT = 0.3183;
const KEY_WEIGHTS = [1, Math.SQRT2 * 1009, Math.PI * 1_000_003];

/** Equal for a node's copies in all blocks. */
export function placeKey(nodes: ArrayLike<number>, node: number, dimensions: number, size: number) {
  let key = 0;
  for (let axis = 0; axis < dimensions; axis++) {
    const grains = Math.floor(nodes[dimensions * node + axis] / (GRAIN * size) + GRAIN_SHIFT);
    key += KEY_WEIGHTS[axis] * grains;
  }
  return key;
}

const nodeCounts = ([columns, rows, layers]: Triple, dimensions: number): Triple => [
  columns + 1,
  rows + 1,
  dimensions === 3 ? layers + 1 : 1,
];

export class NodalMesh {
  readonly dimensions: number;
  readonly blocks: NodalBlock[];
  readonly bounds: Bounds;
  /** x, y and z of each node. */
  readonly places: Float64Array;
  readonly nodeCount: number;
  /** 1 at the ends of an edge that finer cells divide. */
  readonly isAtJump: Uint8Array;
  /** The node that hangs on an edge, and the edge's ends. Those in the middle of faces come last. */
  private readonly hanging = new Map<number, Triple>();

  constructor(blocks: SolutionBlock[], dimensions: number) {
    const shapes = blocks.map(({ shape }) => shape());
    const corners = shapes.map(({ nodes }) => boundsOf(nodes, dimensions));
    this.dimensions = dimensions;
    this.bounds = boundsOf(corners.flatMap(({ min, max }) => [...min, ...max]));
    const size = sizeOf(this.bounds);
    const most = shapes.reduce((total, { nodes }) => total + nodes.length / dimensions, 0);
    const places = new Float64Array(3 * most);
    const isMixed = new Uint8Array(most);
    const [shared, kinds] = [new Map<number, number>(), new Int32Array(most)];
    let count = 0;

    this.blocks = shapes.map(({ address, cells, nodes: own, centroids, isActive }) => {
      const kind = address.slice(0, 4).reduce((code, part) => 32 * code + part);
      const nodes = new Int32Array(own.length / dimensions);
      let local = 0;
      forEachIndex(nodeCounts(cells, dimensions), (i, j, k) => {
        const isOutside =
          i % cells[0] === 0 || j % cells[1] === 0 || (dimensions === 3 && k % cells[2] === 0);
        const key = isOutside ? placeKey(own, local, dimensions, size) : NaN;
        const node = (isOutside ? shared.get(key) : undefined) ?? count;
        if (node === count) {
          for (let axis = 0; axis < dimensions; axis++)
            places[3 * node + axis] = own[dimensions * local + axis];
          if (isOutside) shared.set(key, node);
          kinds[count++] = kind;
        } else if (kinds[node] !== kind) isMixed[node] = 1;
        nodes[local++] = node;
      });
      return { cells, nodes, corners: cornerOffsets(cells, dimensions), centroids, isActive };
    });
    this.places = places.subarray(0, 3 * count);
    this.nodeCount = count;
    this.isAtJump = new Uint8Array(count);
    this.findHangingNodes(isMixed);
  }

  edgeKey(a: number, b: number): number {
    return Math.min(a, b) * this.nodeCount + Math.max(a, b);
  }

  /** The node of finer cells in the middle of an edge. */
  middleOf(a: number, b: number): number | undefined {
    return this.hanging.get(this.edgeKey(a, b))?.[0];
  }

  /** `first` is the cell's first node in its block. */
  forEachCell(block: NodalBlock, visit: (cell: number, first: number) => void): void {
    const [, row, layer] = nodeStrides(block.cells);
    let cell = 0;
    forEachIndex(block.cells, (i, j, k) => {
      if (block.isActive?.[cell] !== 0) visit(cell, i + row * j + layer * k);
      cell++;
    });
  }

  /** The mean of the cells round each node, by their nearness. A hanging node follows its edge. */
  atNodes(inBlock: (block: number) => Float64Array): Float64Array {
    const { dimensions, places, nodeCount } = this;
    const [sums, weights] = [new Float64Array(nodeCount), new Float64Array(nodeCount)];
    this.blocks.forEach((block, id) => {
      const [values, { nodes, corners, centroids }] = [inBlock(id), block];
      this.forEachCell(block, (cell, first) => {
        if (!Number.isFinite(values[cell])) return;
        for (const offset of corners) {
          const node = nodes[first + offset];
          let squared = Number.MIN_VALUE;
          for (let axis = 0; axis < dimensions; axis++)
            squared += (places[3 * node + axis] - centroids[dimensions * cell + axis]) ** 2;
          const weight = 1 / Math.sqrt(squared);
          // As a running mean, a uniform field stays uniform to the last bit.
          weights[node] += weight;
          sums[node] += (weight / weights[node]) * (values[cell] - sums[node]);
        }
      });
    });
    const means = sums.map((mean, node) => (weights[node] > 0 ? mean : NaN));
    for (const [node, a, b] of this.hanging.values()) {
      const [toA, toB] = [this.distance(node, a), this.distance(node, b)];
      const onEdge = means[a] + (toA / (toA + toB)) * (means[b] - means[a]);
      if (Number.isFinite(onEdge)) means[node] = onEdge;
    }
    return means;
  }

  private distance(a: number, b: number) {
    const { places } = this;
    return Math.hypot(...[0, 1, 2].map((axis) => places[3 * a + axis] - places[3 * b + axis]));
  }

  /** Visits the second node and the ends of each stretch of a mesh line whose ends are both marked. */
  private forEachRun(marks: Uint8Array, length: 1 | 2, visit: (run: Triple) => void) {
    for (const { cells, nodes } of this.blocks) {
      const strides = nodeStrides(cells);
      for (let local = 0; local < nodes.length; local++) {
        if (!marks[nodes[local]]) continue;
        for (let axis = 0; axis < this.dimensions; axis++) {
          const index = Math.floor(local / strides[axis]) % (cells[axis] + 1);
          // A coarser block's nodes meet the even ones.
          if (index % length !== 0 || index + length > cells[axis]) continue;
          const end = nodes[local + length * strides[axis]];
          if (marks[end] && end !== nodes[local])
            visit([nodes[local + strides[axis]], nodes[local], end]);
        }
      }
    }
  }

  private findHangingNodes(isMixed: Uint8Array) {
    const edges = new Set<number>();
    this.forEachRun(isMixed, 1, ([, a, b]) => edges.add(this.edgeKey(a, b)));
    const isHanging = new Uint8Array(this.nodeCount);
    this.forEachRun(isMixed, 2, (run) => {
      const [node, a, b] = run;
      if (!edges.has(this.edgeKey(a, b)) || node === a || node === b) return;
      this.hanging.set(this.edgeKey(a, b), run);
      isHanging[node] = this.isAtJump[a] = this.isAtJump[b] = 1;
    });
    if (this.dimensions === 2) return;
    this.forEachRun(isHanging, 2, (run) => {
      if (!isHanging[run[0]] && !isMixed[run[0]])
        this.hanging.set(this.edgeKey(run[1], run[2]), run);
    });
  }
}

const meshes = memo((blocks: SolutionBlock[]) => {
  const { cells, nodes } = blocks[0].shape();
  return new NodalMesh(blocks, nodes.length === 2 * (cells[0] + 1) * (cells[1] + 1) ? 2 : 3);
});

export const nodalMeshOf = ({ blocks }: Solution) => meshes(blocks);
