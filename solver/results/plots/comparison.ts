// How far a computed curve lies from reference data.
import type { Pair } from '../../case/points-setting.ts';
import type { ReferenceDefinition } from '../../simulation/plot-definitions.ts';
import type { Curve, Deviation, PlotView } from './plot-view.ts';

/** Of the last step. A boundary's curve ends half a face short of the boundary's own end. */
const OVERHANG = 0.75;

export const isWithin = (x: number, ...ranges: Pair[]) =>
  ranges.every(([from, to]) => x >= from && x <= to);

/** One for each time that the curve passes the coordinate, as it does twice round an aerofoil. */
export function valuesAt(curve: Curve, x: number): number[] {
  const [inside, beyond]: number[][] = [[], []];
  for (const points of curve) {
    for (let n = 1; n < points.length; n++) {
      const [[x0, y0], [x1, y1]] = [points[n - 1], points[n]];
      const share = (x - x0) / (x1 - x0);
      const reach: Pair = [n === 1 ? -OVERHANG : 0, n === points.length - 1 ? 1 + OVERHANG : 1];
      if (!isWithin(share, reach)) continue;
      (isWithin(share, [0, 1]) ? inside : beyond).push(y0 + share * (y1 - y0));
    }
  }
  return inside.length > 0 ? inside : beyond;
}

/** Points are compared with the nearest branch of the curve, and a formula at the curve's own points. */
export function deviationOf(
  curve: Curve,
  { data, range }: Pick<ReferenceDefinition, 'data' | 'range'>,
  limits: Pair,
): Deviation | undefined {
  const counts = ([x]: Pair) => isWithin(x, range, limits);
  const gaps = Array.isArray(data)
    ? data
        .filter(counts)
        .map(([x, y]) => [x, Math.min(...valuesAt(curve, x).map((own) => Math.abs(own - y)))])
    : curve
        .flat()
        .filter(counts)
        .map(([x, y]) => [x, Math.abs(y - data(x))]);
  const compared = gaps.filter(([, gap]) => Number.isFinite(gap));
  if (compared.length === 0) return undefined;
  const [at, size] = compared.reduce((most, other) => (other[1] > most[1] ? other : most));
  const missed = Array.isArray(data) ? gaps.length - compared.length : 0;
  return { size, at, missed, last: compared[compared.length - 1][1] };
}

/** Of points that are no part of the plot's definition. */
export const deviationFrom = ({ curve, against }: PlotView, data: Pair[]) =>
  deviationOf(curve, { data, range: [-Infinity, Infinity] }, [
    against.min ?? -Infinity,
    against.max ?? Infinity,
  ]);
