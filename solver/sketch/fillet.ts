import type { Point } from '../geometry/barrier.ts';
import { arcBetween } from './curves.ts';
import {
  angleBetween,
  cross,
  direction,
  leftOf,
  minus,
  nearestOn,
  plus,
  shareAlong,
  times,
} from './plane.ts';

const SLACK = 1e-9;

/**
 * Rounds the corner at which one polyline ends and another starts. Gives what is left of each, and
 * the arc, or nothing if it does not fit.
 */
export function filleted(before: Point[], after: Point[], radius: number) {
  let [i, j] = [before.length - 2, 0];
  const tangents = () => [direction(before[i], before[i + 1]), direction(after[j], after[j + 1])];
  const [arriving, leaving] = tangents();
  const turn = angleBetween(arriving, leaving);
  if (!(Math.abs(turn) > 1e-6)) return { before, arc: [after[0], after[0]], after };

  // Walks along both until the circle that touches two segments' lines does so on the segments.
  const tried = new Set<number>();
  for (;;) {
    const [u, v] = tangents();
    if (cross(u, v) * turn <= 0) return undefined;
    const shifted = (point: Point, along: Point) =>
      plus(point, times(leftOf(along), Math.sign(turn) * radius));
    const [p, q] = [shifted(before[i], u), shifted(after[j], v)];
    const centre = plus(p, times(u, cross(minus(q, p), v) / cross(u, v)));
    const stepFor = (line: Point[], n: number) => {
      const share = shareAlong(centre, line[n], line[n + 1]);
      return Number(share > 1 + SLACK) - Number(share < -SLACK);
    };
    const within = (line: Point[], n: number) => Math.max(0, Math.min(line.length - 2, n));
    const [stepI, stepJ] = [stepFor(before, i), stepFor(after, j)];
    const [nextI, nextJ] = [within(before, i + stepI), within(after, j + stepJ)];
    tried.add(i * after.length + j);
    if (!tried.has(nextI * after.length + nextJ)) {
      [i, j] = [nextI, nextJ];
      continue;
    }
    if (nextI !== i + stepI || nextJ !== j + stepJ) return undefined;
    const start = nearestOn(centre, before[i], before[i + 1]);
    const end = nearestOn(centre, after[j], after[j + 1]);
    return {
      before: [...before.slice(0, i + 1), start],
      arc: arcBetween(start, end, angleBetween(u, v)),
      after: [end, ...after.slice(j + 1)],
    };
  }
}
