// The inside of a block from its four sides: left, right, bottom and top.
import type { Point } from '../barrier.ts';
import { areaWithin } from '../extent.ts';
import { lerp } from '../region.ts';
import type { Curve } from './curve.ts';

/** The corners that each side runs from and to. */
export const SIDE_CORNERS = [
  [0, 3],
  [1, 2],
  [0, 1],
  [3, 2],
];

/** Transfinite interpolation (Coons 1967). On a side it gives that side's own point, to the last bit. */
export function coonsPatch([left, right, bottom, top]: Curve[]) {
  const corners = [bottom(0), bottom(1), top(0), top(1)];
  return (u: number, v: number): Point => {
    if (u === 0 || u === 1) return (u === 0 ? left : right)(v);
    if (v === 0 || v === 1) return (v === 0 ? bottom : top)(u);
    const [l, r, b, t] = [left(v), right(v), bottom(u), top(u)];
    const coordinate = (n: number) =>
      lerp(l[n], r[n], u) +
      lerp(b[n], t[n], v) -
      lerp(lerp(corners[0][n], corners[1][n], u), lerp(corners[2][n], corners[3][n], u), v);
    return [coordinate(0), coordinate(1)];
  };
}

const MOST_SAMPLES = 24;

/** A place where some of a block's cells are inside out, if there is one. */
export function foldIn(at: (u: number, v: number) => number[], cells: number[]): Point | undefined {
  const [columns, rows] = cells.map((count) => Math.min(count, MOST_SAMPLES));
  const row = (j: number) =>
    Array.from({ length: columns + 1 }, (_, i) => at(i / columns, j / rows).slice(0, 2) as Point);
  const samples: { area: number; point: Point }[] = [];
  for (let j = 0, below = row(0); j < rows; j++) {
    const above = row(j + 1);
    for (let i = 0; i < columns; i++) {
      const area = areaWithin([below[i], below[i + 1], above[i + 1], above[i]]);
      samples.push({ area, point: below[i] });
    }
    below = above;
  }
  const sense = Math.sign(samples.reduce((sum, { area }) => sum + area, 0));
  const worst = samples.reduce((a, b) => (sense * b.area < sense * a.area ? b : a));
  return sense * worst.area > 0 ? undefined : worst.point;
}
