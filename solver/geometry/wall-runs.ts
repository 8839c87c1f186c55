// The stretches of a drawing that advance along x, among which a nozzle's wall and axis are sought.
import type { Point } from './barrier.ts';
import { distanceBetween, extentOf } from './extent.ts';

export interface DrawnPath {
  points: Point[];
  isClosed: boolean;
  isCentreLine: boolean;
  layer?: string;
}

export interface Run {
  /** From left to right. */
  points: Point[];
  path: DrawnPath;
  left: number;
  right: number;
  bottom: number;
  top: number;
}

export const spanOf = ({ left, right }: Run) => right - left;

export const isLevel = (run: Run) => run.top - run.bottom <= 1e-5 * spanOf(run);

export function runThrough(points: Point[], path: DrawnPath): Run {
  const { min, max } = extentOf(points);
  return { points, path, left: min[0], right: max[0], bottom: min[1], top: max[1] };
}

/** Cuts a path where it turns back. A run keeps the upright steps within it, but not at its ends. */
export function runsOf(path: DrawnPath): Run[] {
  let { points } = path;
  if (path.isClosed) {
    const leftmost = points.reduce((best, [x], n) => (x < points[best][0] ? n : best), 0);
    points = [...points.slice(leftmost), ...points.slice(0, leftmost + 1)];
  }
  const stretches: { from: number; to: number; sign: number }[] = [];
  points.slice(1).forEach((point, n) => {
    const advance = point[0] - points[n][0];
    if (Math.abs(advance) <= 1e-4 * distanceBetween(point, points[n])) return;
    const last = stretches.at(-1);
    if (last?.sign === Math.sign(advance)) last.to = n + 1;
    else stretches.push({ from: n, to: n + 1, sign: Math.sign(advance) });
  });
  return stretches.map(({ from, to, sign }) => {
    const along = points.slice(from, to + 1);
    return runThrough(sign > 0 ? along : along.reverse(), path);
  });
}

export function heightAt({ points }: Run, x: number): number {
  const next = Math.max(
    1,
    points.findIndex((point, n) => point[0] >= x || n === points.length - 1),
  );
  const [[x0, y0], [x1, y1]] = [points[next - 1], points[next]];
  return y0 + ((y1 - y0) * (x - x0)) / (x1 - x0);
}

/** 1 if the run dips between its ends, as a wall above its axis does; −1 if it peaks; else 0. */
export function throatSide({ points, bottom, top }: Run): number {
  const ends = [points[0][1], points[points.length - 1][1]];
  const margin = 0.02 * (top - bottom);
  return Number(bottom < Math.min(...ends) - margin) - Number(top > Math.max(...ends) + margin);
}

/** The level about which two runs mirror each other, if they do. */
export function mirrorLevel(a: Run, b: Run): number | undefined {
  const tolerance = 1e-3 * spanOf(a);
  const level = (a.bottom + b.top) / 2;
  const isMirrored =
    a.bottom > b.top &&
    Math.abs(a.left - b.left) + Math.abs(a.right - b.right) <= tolerance &&
    [0.03, 0.27, 0.51, 0.73, 0.97].every((share) => {
      const x = a.left + share * spanOf(a);
      return Math.abs(heightAt(a, x) + heightAt(b, x) - 2 * level) <= tolerance;
    });
  return isMirrored ? level : undefined;
}
