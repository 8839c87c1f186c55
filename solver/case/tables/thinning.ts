import type { Pair } from '../points-setting.ts';

/** A kernel holds every point of a table as constants, so more would be slow to compile and to run. */
export const MOST_POINTS = 500;

interface Span {
  low: number;
  high: number;
  /** The point between them that is furthest from their chord, and how far. */
  worst: number;
  deviation: number;
}

function spanOf(points: Pair[], low: number, high: number): Span {
  const [[x0, y0], [x1, y1]] = [points[low], points[high]];
  const span = { low, high, worst: low, deviation: 0 };
  for (let n = low + 1; n < high; n++) {
    const [x, y] = points[n];
    const deviation = Math.abs(y - y0 - ((y1 - y0) * (x - x0)) / (x1 - x0));
    if (deviation > span.deviation) Object.assign(span, { worst: n, deviation });
  }
  return span;
}

/** The points that matter most (Douglas and Peucker), and the largest deviation of any other. */
export function thinned(points: Pair[]): { kept: Pair[]; deviation: number } {
  if (points.length <= MOST_POINTS) return { kept: points, deviation: 0 };
  const spans = [spanOf(points, 0, points.length - 1)];
  for (;;) {
    const span = spans.reduce((a, b) => (b.deviation > a.deviation ? b : a));
    const { low, high, worst, deviation } = span;
    if (deviation === 0 || spans.length + 1 === MOST_POINTS)
      return { kept: [points[0], ...spans.map((each) => points[each.high])], deviation };
    spans.splice(spans.indexOf(span), 1, spanOf(points, low, worst), spanOf(points, worst, high));
  }
}
