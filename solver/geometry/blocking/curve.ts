// The sides of blocks. Each is the same curve from either end, so that two blocks can share it.
import type { CURVE_SHAPES } from '../../case/blocks-schema.ts';
import type { Point } from '../barrier.ts';
import { lerp } from '../region.ts';
import { between, distance, lengthsAlong, minus, nearestOn, turnAt } from './plane.ts';

export type CurveShape = (typeof CURVE_SHAPES)[number];

/** The point at a share of the length. */
export type Curve = (share: number) => Point;

/** Chords in each piece of a spline, by which its length is measured. */
const SPLINE_CHORDS = 16;

/** Where a value lies in a rising list: the interval's number plus the share of it. */
export function placeIn(rising: number[], value: number): number {
  let [low, high] = [0, rising.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (rising[middle] <= value) low = middle;
    else high = middle;
  }
  return low + ((value - rising[low]) / (rising[high] - rising[low]) || 0);
}

function polyline(points: Point[]): Curve {
  const lengths = lengthsAlong(points);
  return (share) => {
    const place = placeIn(lengths, share * lengths[lengths.length - 1]);
    const edge = Math.min(Math.floor(place), points.length - 2);
    return between(points[edge], points[edge + 1], place - edge);
  };
}

/** By its chord, not its centre, which is far away if the arc is nearly straight. */
function arc([from, through, to]: Point[]): Curve {
  const half = turnAt(from, through, to);
  if (Math.abs(Math.sin(half)) < 1e-12) return polyline([from, to]);
  const [dx, dy] = minus(to, from);
  return (share) => {
    const scale = Math.sin(share * half) / Math.sin(half);
    const [cos, sin] = [Math.cos((share - 1) * half), Math.sin((share - 1) * half)];
    return [from[0] + scale * (cos * dx - sin * dy), from[1] + scale * (sin * dx + cos * dy)];
  };
}

/** Cubic pieces, with the tangent of the parabola through each point and its two neighbours. */
function spline(points: Point[]): Curve {
  const chords = points.slice(1).map((point, n) => distance(points[n], point));
  const slope = (piece: number, axis: number) =>
    (points[piece + 1][axis] - points[piece][axis]) / chords[piece];
  const tangents = points.map((_, n) => {
    const first = Math.min(Math.max(n - 1, 0), chords.length - 2);
    const [a, b] = [chords[first], chords[first + 1]];
    const share = [-a, a, a + 2 * b][n - first] / (a + b);
    return [0, 1].map((axis) => lerp(slope(first, axis), slope(first + 1, axis), share));
  });
  const at = (place: number): Point => {
    const piece = Math.min(Math.floor(place), chords.length - 1);
    const t = place - piece;
    const coordinate = (axis: number) => {
      const [mean, start, end] = [slope(piece, axis), tangents[piece], tangents[piece + 1]];
      const bulge = t * (1 - t) * ((start[axis] - mean) * (1 - t) - (end[axis] - mean) * t);
      return points[piece][axis] + chords[piece] * (t * mean + bulge);
    };
    return [coordinate(0), coordinate(1)];
  };
  const lengths = lengthsAlong(
    Array.from({ length: SPLINE_CHORDS * chords.length + 1 }, (_, n) => at(n / SPLINE_CHORDS)),
  );
  return (share) => at(placeIn(lengths, share * lengths[lengths.length - 1]) / SPLINE_CHORDS);
}

/** `points` include both ends, which it meets exactly. */
export function curveThrough(shape: CurveShape, points: Point[]): Curve {
  const [first, last] = [points[0], points[points.length - 1]];
  const distinct = points.filter((point, n) => n === 0 || distance(points[n - 1], point) > 0);
  if (distinct.length < 3) return (share) => between(first, last, share);
  const curve = { arc, spline, polyline }[shape](distinct);
  return (share) => (share <= 0 ? first : share >= 1 ? last : curve(share));
}

export const sample = (curve: Curve, chords: number, from = 0, to = 1) =>
  Array.from({ length: chords + 1 }, (_, n) => curve(lerp(from, to, n / chords)));

/** Of a side's length: how far a simpler curve may stray from the points that it stands for. */
const FIT = 2e-5;
/** A path that turns by more than this at one point is no smooth curve. */
export const SHARP_TURN = (20 * Math.PI) / 180;

/** Adds the point that strays farthest until none does by more than the tolerance. */
function thinned(shape: CurveShape, points: Point[], tolerance: number): Point[] {
  const kept = [0, points.length - 1];
  for (;;) {
    const chosen = kept.map((n) => points[n]);
    const path = shape === 'spline' ? sample(curveThrough(shape, chosen), 400) : chosen;
    const gaps = points.map((point, n) => (kept.includes(n) ? 0 : nearestOn(path, point).distance));
    const worst = gaps.reduce((best, gap, n) => (gap > gaps[best] ? n : best), 0);
    if (gaps[worst] <= tolerance) return chosen;
    kept.splice(
      kept.findIndex((n) => n > worst),
      0,
      worst,
    );
  }
}

function isArc(points: Point[], tolerance: number) {
  const [first, last] = [points[0], points[points.length - 1]];
  // Every point of an arc sees its chord at one angle.
  const turn = turnAt(first, points[points.length >> 1], last);
  return points.slice(1, -1).every((point) => {
    const lever = (distance(first, point) * distance(point, last)) / distance(first, last);
    return Math.abs(turnAt(first, point, last) - turn) * lever <= tolerance;
  });
}

/** The simplest curve along a path, with the points between its ends. Undefined if it is straight. */
export function fitCurve(points: Point[]): { shape: CurveShape; through: Point[] } | undefined {
  const lengths = lengthsAlong(points);
  const tolerance = FIT * lengths[lengths.length - 1];
  const chord = [points[0], points[points.length - 1]];
  if (points.every((point) => nearestOn(chord, point).distance <= tolerance)) return undefined;
  const inner = points.slice(1, -1);
  const isSmooth =
    inner.length > 2 &&
    inner.every((point, n) => Math.abs(turnAt(points[n], point, points[n + 2])) < SHARP_TURN);
  if (isSmooth && isArc(points, tolerance))
    return { shape: 'arc', through: [points[points.length >> 1]] };
  if (isSmooth) {
    const through = thinned('spline', points, tolerance);
    // A spline swings out from a long straight edge, where no point holds it.
    const isClose = sample(curveThrough('spline', through), 64).every(
      (point) => nearestOn(points, point).distance <= 50 * tolerance,
    );
    if (isClose) return { shape: 'spline', through: through.slice(1, -1) };
  }
  return { shape: 'polyline', through: thinned('polyline', points, tolerance).slice(1, -1) };
}
