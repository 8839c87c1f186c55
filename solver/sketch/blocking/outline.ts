// What O-grids and fitted blocks need to know of a drawn outline.
import type { Loop, Point } from '../../geometry/barrier.ts';
import {
  between,
  boxOf,
  crossing,
  cyclic,
  distance,
  encloses,
  signedArea,
  sizeOf,
  turnAt,
  type Box,
} from '../plane.ts';
import { placeAt } from './amount.ts';
import { SHARP_TURN } from './fit-curve.ts';
import { bendAlong, pathOf, toleranceOf, withSide, type Bend, type Block } from './layout.ts';
import { closed, footOn } from './paths.ts';
import { splitAtVertices } from './split.ts';

/** Between edges that are this long, as a share of the outline's size, a slight turn is a corner. */
const [LONG_EDGE, SLIGHT_TURN] = [0.1, Math.PI / 180];

export function anticlockwise({ points, boundaries }: Loop): Loop {
  if (signedArea(points) > 0) return { points, boundaries };
  return {
    points: points.toReversed(),
    boundaries: boundaries.map((_, n) => boundaries.at(-2 - n) ?? boundaries[points.length - 1]),
  };
}

export const turnsOf = (points: Point[]) =>
  points.map((point, n) => turnAt(cyclic(points, n - 1), point, cyclic(points, n + 1)));

/** The points at which an outline turns sharply, or passes to another boundary. */
export function cornersOf({ points, boundaries }: Loop): number[] {
  const long = LONG_EDGE * sizeOf(boxOf(points));
  const isLong = (edge: number) => distance(cyclic(points, edge), cyclic(points, edge + 1)) > long;
  return turnsOf(points).flatMap((turn, n) => {
    const least = isLong(n - 1) && isLong(n) ? SLIGHT_TURN : SHARP_TURN;
    return Math.abs(turn) > least || boundaries[n] !== cyclic(boundaries, n - 1) ? [n] : [];
  });
}

/** With more points on its straight edges, so that one lies near any place that is wanted. */
export function densified(points: Point[], pieces: number): Point[] {
  const longest = sizeOf(boxOf(points)) / pieces;
  return points.flatMap((from, n) => {
    const to = cyclic(points, n + 1);
    const parts = 2 * Math.floor(distance(from, to) / longest / 2) || 1;
    return Array.from({ length: parts }, (_, part) => between(from, to, part / parts));
  });
}

/** Through all the points from one to another, onwards round a polygon. */
export function stretchOf(points: Point[], from: number, to: number): Bend {
  const count = ((to - from + points.length) % points.length) - 1;
  const through = Array.from({ length: count }, (_, n) => placeAt(cyclic(points, from + 1 + n)));
  return { shape: 'polyline', through };
}

/** The boundary of the edge that is nearest to a point. */
export function boundaryNear(loops: Loop[], point: Point): string {
  const found = loops.map((loop) => ({ loop, ...footOn(closed(loop.points), point) }));
  const { loop, edge } = found.reduce((a, b) => (b.distance < a.distance ? b : a));
  return loop.boundaries[edge];
}

/** Gives each corner of an outline a block's corner, so that no cell cuts it off. */
export function splitAtCorners(blocks: Block[], loop: Loop): Block[] {
  const corners = cornersOf(loop).map((n) => loop.points[n]);
  const tolerance = toleranceOf(blocks);
  return splitAtVertices(blocks, (point) => corners.some((at) => distance(at, point) <= tolerance));
}

/** With the simplest curve that follows a side. */
export const simplified = (block: Block, side: number) =>
  withSide(block, side, { curve: bendAlong(pathOf(block, side)) });

export const isHole = (loop: Loop, loops: Loop[]) =>
  loops.some((other) => other !== loop && encloses(other.points, loop.points[0]));

/** Anticlockwise, from the lowest. */
export const cornersOfBox = ({ min, max }: Box, margin = 0): Point[] => [
  [min[0] - margin, min[1] - margin],
  [max[0] + margin, min[1] - margin],
  [max[0] + margin, max[1] + margin],
  [min[0] - margin, max[1] + margin],
];

/** As shares of a body's size, widest first. */
const MARGINS = [0.5, 0.35, 0.2, 0.1];
/** Of a margin: the room that the blocks beyond it need too. */
const CLEARANCE = 1.6;

/** The corners of a box round a body that is well clear of some other outlines, if there is one. */
export function roomRound({ points }: Loop, others: Loop[]): Point[] | undefined {
  const box = boxOf(points);
  const meets = (corners: Point[], other: Point[]) =>
    other.some(
      (from, n) =>
        encloses(corners, from) ||
        corners.some((at, k) => crossing(at, cyclic(corners, k + 1), from, cyclic(other, n + 1))),
    );
  const margin = MARGINS.map((share) => share * sizeOf(box)).find(
    (own) => !others.some((other) => meets(cornersOfBox(box, CLEARANCE * own), other.points)),
  );
  return margin === undefined ? undefined : cornersOfBox(box, margin);
}
