import { triple, type Triple } from '../geometry/region.ts';

/** A box on a root's integer lattice, whose unit is the finest cell that the mesh may have. */
export interface Box {
  low: Triple;
  high: Triple;
}

/** Takes lattice points of one root into another: p′[axes[a]] = signs[a]·p[a] + offsets[a]. */
export interface Frame {
  axes: Triple;
  signs: Triple;
  offsets: Triple;
}

export const SAME_FRAME: Frame = { axes: [0, 1, 2], signs: [1, 1, 1], offsets: [0, 0, 0] };

export const compose = (first: Frame, second: Frame): Frame => ({
  axes: triple((a) => second.axes[first.axes[a]]),
  signs: triple((a) => first.signs[a] * second.signs[first.axes[a]]),
  offsets: triple(
    (a) => second.signs[first.axes[a]] * first.offsets[a] + second.offsets[first.axes[a]],
  ),
});

export function mapPoint({ axes, signs, offsets }: Frame, point: Triple): Triple {
  const mapped: Triple = [0, 0, 0];
  for (let a = 0; a < 3; a++) mapped[axes[a]] = signs[a] * point[a] + offsets[a];
  return mapped;
}

const boxBetween = (a: Triple, b: Triple): Box => ({
  low: triple((axis) => Math.min(a[axis], b[axis])),
  high: triple((axis) => Math.max(a[axis], b[axis])),
});

export const mapBox = (frame: Frame, { low, high }: Box) =>
  boxBetween(mapPoint(frame, low), mapPoint(frame, high));

export function unmapBox({ axes, signs, offsets }: Frame, { low, high }: Box): Box {
  const back = (point: Triple) => triple((a) => signs[a] * (point[axes[a]] - offsets[a]));
  return boxBetween(back(low), back(high));
}

/** Whether two boxes share a point, if only a corner. */
export const touches = (a: Box, b: Box) =>
  a.low[0] <= b.high[0] &&
  b.low[0] <= a.high[0] &&
  a.low[1] <= b.high[1] &&
  b.low[1] <= a.high[1] &&
  a.low[2] <= b.high[2] &&
  b.low[2] <= a.high[2];

export const intersection = (a: Box, b: Box): Box => ({
  low: triple((axis) => Math.max(a.low[axis], b.low[axis])),
  high: triple((axis) => Math.min(a.high[axis], b.high[axis])),
});

/** Sides are numbered 2·axis for the low one and 2·axis + 1 for the high one. */
export const axisOf = (side: number) => side >> 1;
export const isHighSide = (side: number) => (side & 1) === 1;

/** One side of a box, as a box without thickness. */
export function sideOf({ low, high }: Box, side: number): Box {
  const axis = axisOf(side);
  const at = isHighSide(side) ? high[axis] : low[axis];
  return { low: low.with(axis, at) as Triple, high: high.with(axis, at) as Triple };
}

/** Calls `visit` for each index below `counts`, the first running fastest. */
export function forEachIndex(counts: Triple, visit: (i: number, j: number, k: number) => void) {
  for (let k = 0; k < counts[2]; k++) {
    for (let j = 0; j < counts[1]; j++) {
      for (let i = 0; i < counts[0]; i++) visit(i, j, k);
    }
  }
}

export const volumeOf = (counts: Triple) => counts[0] * counts[1] * counts[2];
