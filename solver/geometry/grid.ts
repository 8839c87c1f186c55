// Structured grids that come from a file, node by node.
import { triple, type Triple } from './region.ts';

export interface GridBlock {
  /** Nodes along i, j and k. In two dimensions there is one along k. */
  size: Triple;
  /** x, y and z of each node, with i running fastest. */
  nodes: Float64Array;
}

export interface Grid {
  dimensions: number;
  blocks: GridBlock[];
}

export const nodeNumber = ({ size }: GridBlock, [i, j, k]: Triple) =>
  i + size[0] * (j + size[1] * k);

export function nodeAt(block: GridBlock, index: Triple): Triple {
  const at = 3 * nodeNumber(block, index);
  return [block.nodes[at], block.nodes[at + 1], block.nodes[at + 2]];
}

/** Each index below `counts`, the first running fastest. */
export function* indicesBelow([ni, nj, nk]: Triple): Generator<Triple> {
  for (let n = 0; n < ni * nj * nk; n++)
    yield [n % ni, Math.floor(n / ni) % nj, Math.floor(n / (ni * nj))];
}

export const cellCounts = ({ size }: GridBlock) => triple((axis) => Math.max(1, size[axis] - 1));

/** Linear between the nodes, so that no cell folds however strongly the grid is stretched. */
export function positionAt({ size, nodes }: GridBlock, index: Triple): Triple {
  const position: Triple = [0, 0, 0];
  const low = triple((axis) => Math.max(0, Math.min(Math.floor(index[axis]), size[axis] - 2)));
  for (let corner = 0; corner < (size[2] > 1 ? 8 : 4); corner++) {
    let [weight, node] = [1, 0];
    for (let axis = 2; axis >= 0; axis--) {
      const [isHigh, share] = [(corner >> axis) & 1, index[axis] - low[axis]];
      weight *= isHigh ? share : 1 - share;
      node = node * size[axis] + low[axis] + isHigh;
    }
    for (let axis = 0; axis < 3; axis++) position[axis] += weight * nodes[3 * node + axis];
  }
  return position;
}

/** The mean of a cell's edges along i, along j and along k, which in 2D is the unit of z. */
export function cellEdges({ size, nodes }: GridBlock, [i, j, k]: Triple): Triple[] {
  const isFlat = size[2] === 1;
  const edges: Triple[] = [
    [0, 0, 0],
    [0, 0, 0],
    [0, 0, Number(isFlat)],
  ];
  const corners = isFlat ? 4 : 8;
  for (let corner = 0; corner < corners; corner++) {
    const node =
      i + (corner & 1) + size[0] * (j + ((corner >> 1) & 1) + size[1] * (k + (corner >> 2)));
    for (let along = 0; along < (isFlat ? 2 : 3); along++) {
      const weight = ((corner >> along) & 1 ? 2 : -2) / corners;
      for (let axis = 0; axis < 3; axis++) edges[along][axis] += weight * nodes[3 * node + axis];
    }
  }
  return edges;
}
