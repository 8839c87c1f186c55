import { triple, type Triple } from '../geometry/region.ts';
import type { Placed } from './box-tree.ts';
import type { Root } from './roots.ts';

/** What identifies a block, whatever its history: [root, ...level, ...index]. */
export type LeafAddress = number[];

/** A box of equal lattice steps: the cells of a block, or the faces where two blocks meet. */
export interface Grid {
  root: Root;
  low: Triple;
  step: Triple;
  cells: Triple;
}

/** A block of the mesh. */
export interface Leaf extends Grid, Placed {
  key: string;
  /** How often it has been halved along each of the root's directions. */
  level: Triple;
  /** Its place among the root's blocks of that level. */
  index: Triple;
}

export const addressOf = ({ root, level, index }: Leaf): LeafAddress => [
  root.index,
  ...level,
  ...index,
];

export const leafKey = (root: Root, level: Triple, index: Triple) =>
  `${root.index}/${level.join('.')}/${index.join('.')}`;

/** A root is cut into base blocks of nearly equal, even sizes. This many fit along an axis. */
export const baseBlocks = (cells: number, blockCells: number) =>
  Math.max(1, Math.min(Math.ceil(cells / (blockCells & ~1)), Math.floor(cells / 4)));

export function makeLeaf(root: Root, blockCells: number, level: Triple, index: Triple): Leaf {
  const { cells: rootCells } = root.patch;
  const cut = (axis: number, block: number) =>
    2 * Math.floor((block * rootCells[axis]) / 2 / baseBlocks(rootCells[axis], blockCells));
  const base = triple((axis) => index[axis] >> level[axis]);
  const cells = triple((axis) =>
    axis < root.dimensions ? cut(axis, base[axis] + 1) - cut(axis, base[axis]) : 1,
  );
  const step = triple((axis) => root.high[axis] / rootCells[axis] / 2 ** level[axis]);
  const low = triple((axis) => {
    const scale = 2 ** level[axis];
    return (cut(axis, base[axis]) * scale + (index[axis] % scale) * cells[axis]) * step[axis];
  });
  const high = triple((axis) => low[axis] + cells[axis] * step[axis]);
  const corner = triple((axis) => index[axis] * step[axis]);
  return { key: leafKey(root, level, index), root, level, index, corner, cells, step, low, high };
}
