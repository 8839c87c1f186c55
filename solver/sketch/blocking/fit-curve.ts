// Few points that stand for many.
import type { Point } from '../../geometry/barrier.ts';
import {
  curveThrough,
  lengthsAlong,
  sample,
  type CurveShape,
} from '../../geometry/blocking/curve.ts';
import { distance, turnAt } from '../plane.ts';
import { footOn } from './paths.ts';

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
    const gaps = points.map((point, n) => (kept.includes(n) ? 0 : footOn(path, point).distance));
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
  if (points.every((point) => footOn(chord, point).distance <= tolerance)) return undefined;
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
      (point) => footOn(points, point).distance <= 50 * tolerance,
    );
    if (isClose) return { shape: 'spline', through: through.slice(1, -1) };
  }
  return { shape: 'polyline', through: thinned('polyline', points, tolerance).slice(1, -1) };
}
