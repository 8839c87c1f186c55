// Curves as polylines, from their first point to their last.
import type { Point } from '../geometry/barrier.ts';
import { between, cyclic, distance, leftOf, minus, plus, rotated, times, turnAt } from './plane.ts';

/** The most that a flattened curve turns at a vertex, far less than a corner of the mesh. */
const GREATEST_TURN = Math.PI / 90;

const DEEPEST_SPLIT = 12;

/** A curve on 0…1. It starts as several pieces, so that an inflection is not taken for a line. */
export function flattened(curve: (s: number) => Point, pieces = 8): Point[] {
  const points = [curve(0)];
  function add(from: number, to: number, depth: number) {
    const middle = (from + to) / 2;
    const end = curve(to);
    const turn = Math.abs(turnAt(cyclic(points, -1), curve(middle), end));
    if (turn <= GREATEST_TURN / 2 || depth === DEEPEST_SPLIT) points.push(end);
    else {
      add(from, middle, depth + 1);
      add(middle, to, depth + 1);
    }
  }
  for (let piece = 0; piece < pieces; piece++) add(piece / pieces, (piece + 1) / pieces, 0);
  return points;
}

export function arcAbout(centre: Point, start: Point, angle: number): Point[] {
  const steps = Math.max(1, Math.ceil(Math.abs(angle) / GREATEST_TURN - 1e-9));
  return Array.from({ length: steps + 1 }, (_, n) =>
    plus(centre, rotated(minus(start, centre), (angle * n) / steps)),
  );
}

export const arcCentre = (from: Point, to: Point, angle: number) =>
  plus(between(from, to), times(leftOf(minus(to, from)), 0.5 / Math.tan(angle / 2)));

/** The arc that turns anticlockwise through an angle. */
export function arcBetween(from: Point, to: Point, angle: number): Point[] {
  if (Math.abs(angle) < 1e-6) return [from, to];
  return [from, ...arcAbout(arcCentre(from, to, angle), from, angle).slice(1, -1), to];
}

/** The angle of the arc through three points. */
export const arcThrough = (from: Point, via: Point, to: Point) => 2 * turnAt(from, via, to);

/** The system is diagonally dominant by 2, so each sweep at least halves the error. */
const SPLINE_SWEEPS = 50;

/**
 * The cubic spline through points, by chord length, as one polyline for each span. It has no
 * curvature at its ends, unless it is closed.
 */
export function splineThrough(points: Point[], isClosed: boolean): Point[][] {
  const spans = (isClosed ? points : points.slice(0, -1)).map((from, n) => {
    const to = cyclic(points, n + 1);
    const length = distance(from, to) || Number.EPSILON;
    return { from, to, length, slope: times(minus(to, from), 1 / length) };
  });
  const tangents = points.map((): Point => [0, 0]);
  function tangentAt(n: number): Point {
    const [before, after] = [cyclic(spans, n - 1), cyclic(spans, n)];
    let weight = after.length / (before.length + after.length);
    if (!isClosed && n === 0) weight = 0;
    if (!isClosed && n === spans.length) weight = 1;
    const slope = between(after.slope, before.slope, weight);
    const neighbours = between(cyclic(tangents, n + 1), cyclic(tangents, n - 1), weight);
    return times(minus(times(slope, 3), neighbours), 0.5);
  }
  for (let sweep = 0; sweep < SPLINE_SWEEPS; sweep++)
    for (const n of points.keys()) tangents[n] = tangentAt(n);
  return spans.map(({ from, to, length }, n) => {
    const first = plus(from, times(tangents[n], length / 3));
    const second = minus(to, times(cyclic(tangents, n + 1), length / 3));
    return flattened(bezier([from, first, second, to]), 4).with(-1, to);
  });
}

export const bezier =
  (controls: Point[]) =>
  (s: number): Point => {
    let row = controls;
    while (row.length > 1) row = row.slice(1).map((point, n) => between(row[n], point, s));
    return row[0];
  };
