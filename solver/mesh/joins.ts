import { triple, type Triple } from '../geometry/region.ts';
import type { Neighbour } from './forest.ts';
import { axisOf, forEachIndex, isHighSide, mapPoint } from './frame.ts';
import type { Grid, Leaf } from './leaf.ts';

/** Where two blocks share part of a side, as a grid of the intersections of their cells' faces. */
export interface Join extends Grid {
  /** The neighbour is finer along the side, so each of our faces is split. */
  isSplit: boolean;
}

export function joinOf(leaf: Leaf, { leaf: other, frame, contact }: Neighbour, side: number): Join {
  const step = triple((axis) =>
    axis === axisOf(side)
      ? leaf.step[axis]
      : Math.min(leaf.step[axis], other.step[frame.axes[axis]]),
  );
  return {
    root: leaf.root,
    low: contact.low,
    step,
    cells: triple((axis) => (contact.high[axis] - contact.low[axis]) / step[axis]),
    isSplit: step.some((size, axis) => size < leaf.step[axis]),
  };
}

/** The indices of the block's cell that holds a lattice point. */
export const cellAt = ({ low, step }: Leaf, point: Triple): Triple => [
  Math.floor((point[0] - low[0]) / step[0]),
  Math.floor((point[1] - low[1]) / step[1]),
  Math.floor((point[2] - low[2]) / step[2]),
];

/** Visits the pieces of a join in order, with the indices of the cell on either side. */
export function forEachPiece(
  leaf: Leaf,
  neighbour: Neighbour,
  side: number,
  join: Join,
  visit: (own: Triple, theirs: Triple) => void,
) {
  const { low, step } = join;
  const axis = axisOf(side);
  const outward = isHighSide(side) ? 0.5 : -0.5;
  forEachIndex(join.cells.with(axis, 1) as Triple, (i, j, k) => {
    const point: Triple = [
      low[0] + (i + 0.5) * step[0],
      low[1] + (j + 0.5) * step[1],
      low[2] + (k + 0.5) * step[2],
    ];
    point[axis] = low[axis] - outward;
    const own = cellAt(leaf, point);
    point[axis] = low[axis] + outward;
    visit(own, cellAt(neighbour.leaf, mapPoint(neighbour.frame, point)));
  });
}
