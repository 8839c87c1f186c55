// Curves as straight pieces.
import { cross, dot, minus } from '../../geometry/space.ts';

/** A polygon that turns by this at each vertex has a circle's area to 0.02%. */
export const FINEST_TURN = Math.PI / 90;

const QUARTER = Math.PI / 2;
const FEWEST_PIECES = 4;
const DEEPEST_HALVING = 9;

export const evenSteps = (from: number, to: number, count: number) =>
  Array.from({ length: count }, (_, n) => from + ((to - from) * n) / count);

/** From one angle to another, and through the quarter points, where a throat or a box lies. */
export function anglesAlong(from: number, sweep: number, turn: number): number[] {
  const [low, high] = sweep > 0 ? [from, from + sweep] : [from + sweep, from];
  const stops = [low];
  for (let n = 0; n <= 4; n++) {
    const angle = (Math.ceil(low / QUARTER) + n) * QUARTER;
    if (angle > low + turn / 8 && angle < high - turn / 8) stops.push(angle);
  }
  const step = Math.min(turn, (high - low) / FEWEST_PIECES);
  const angles = stops.flatMap((start, n) => {
    const end = stops.at(n + 1) ?? high;
    return evenSteps(start, end, Math.ceil((end - start) / step - 1e-9) || 1);
  });
  angles.push(high);
  return sweep > 0 ? angles : angles.reverse();
}

function turnAt(before: number[], here: number[], after: number[]) {
  const [a, b] = [minus(here, before), minus(after, here)];
  const noise = 1e-12 * Math.hypot(...here);
  if (Math.hypot(...a) <= noise || Math.hypot(...b) <= noise) return 0;
  return Math.atan2(Math.hypot(...cross(a, b)), dot(a, b));
}

/** Halves the steps between the given parameters until the curve turns little within each. */
export function flatten(at: (t: number) => number[], stops: number[], turn: number): number[][] {
  const points = [at(stops[0])];
  function advance(from: number, to: number, end: number[], depth: number) {
    const start = points[points.length - 1];
    const half = (from + to) / 2;
    const middle = at(half);
    // The second test finds an S whose middle lies on its chord.
    const isBent = [middle, at((from + half) / 2)].some(
      (point) => turnAt(start, point, end) > turn / 2,
    );
    if (isBent && depth < DEEPEST_HALVING) {
      advance(from, half, middle, depth + 1);
      advance(half, to, end, depth + 1);
    } else points.push(end);
  }
  for (let n = 1; n < stops.length; n++) advance(stops[n - 1], stops[n], at(stops[n]), 0);
  return points;
}
