// The sides of blocks. Each is the same curve from either end, so that two blocks can share it.
import type { CURVE_SHAPES } from '../../case/blocks-schema.ts';
import type { Point } from '../barrier.ts';
import { distanceBetween } from '../extent.ts';
import { lerp } from '../region.ts';

export type CurveShape = (typeof CURVE_SHAPES)[number];

/** The point at a share of the length. */
export type Curve = (share: number) => Point;

/** Chords in each piece of a spline, by which its length is measured. */
const SPLINE_CHORDS = 16;

const between = (a: Point, b: Point, share: number): Point => [
  lerp(a[0], b[0], share),
  lerp(a[1], b[1], share),
];

/** The length of a path up to each of its points. */
export function lengthsAlong(points: Point[]): number[] {
  let length = 0;
  return points.map((point, n) => (length += n > 0 ? distanceBetween(points[n - 1], point) : 0));
}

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
  const [ax, ay] = [through[0] - from[0], through[1] - from[1]];
  const [bx, by] = [to[0] - through[0], to[1] - through[1]];
  const half = Math.atan2(ax * by - ay * bx, ax * bx + ay * by);
  if (Math.abs(Math.sin(half)) < 1e-12) return polyline([from, to]);
  const [dx, dy] = [ax + bx, ay + by];
  return (share) => {
    const scale = Math.sin(share * half) / Math.sin(half);
    const [cos, sin] = [Math.cos((share - 1) * half), Math.sin((share - 1) * half)];
    return [from[0] + scale * (cos * dx - sin * dy), from[1] + scale * (sin * dx + cos * dy)];
  };
}

/** Cubic pieces, with the tangent of the parabola through each point and its two neighbours. */
function spline(points: Point[]): Curve {
  const chords = points.slice(1).map((point, n) => distanceBetween(points[n], point));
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
  const distinct = points.filter(
    (point, n) => n === 0 || distanceBetween(points[n - 1], point) > 0,
  );
  if (distinct.length < 3) return (share) => between(first, last, share);
  const curve = { arc, spline, polyline }[shape](distinct);
  return (share) => (share <= 0 ? first : share >= 1 ? last : curve(share));
}

export const sample = (curve: Curve, chords: number, from = 0, to = 1) =>
  Array.from({ length: chords + 1 }, (_, n) => curve(lerp(from, to, n / chords)));
