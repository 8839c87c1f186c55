// From the points that a source lists to a table in SI.
import { formatCount, formatNumber } from '../display.ts';
import type { Pair } from '../points-setting.ts';
import { located, placed, warningAt, type Path, type Problem } from '../problem.ts';
import type { Scope } from '../scope.ts';
import { inOrder } from './ordering.ts';
import { inSi, scaleOf } from './scale.ts';
import type { TableSettings } from './schema.ts';
import type { Listing, Table } from './table.ts';
import { MOST_POINTS, thinned } from './thinning.ts';

/** As a share of the range of the values. Thinning that changes less is not worth a warning. */
const NEGLIGIBLE = 1e-3;

function warnOfThinning(points: Pair[], deviation: number, path: Path): Problem[] {
  const [low, high] = [Math.min, Math.max].map((pick) =>
    points.reduce((extreme, [, y]) => pick(extreme, y), points[0][1]),
  );
  if (deviation <= NEGLIGIBLE * (high - low)) return [];
  const message = `Of its ${formatCount(points.length)} points the table keeps ${MOST_POINTS}, which changes it by up to ${formatNumber((100 * deviation) / (high - low), 2)}% of its range.`;
  return [warningAt(path, 'table/thinned', message, 'Smooth or shorten the data if that matters.')];
}

/** Throws an InputError. */
export function makeTable(
  listing: Listing,
  settings: TableSettings,
  scope: Scope,
  path: Path,
): Table {
  const [argument, value] = (['argumentUnit', 'valueUnit'] as const).map((key, n) =>
    placed([...path, key], () => scaleOf((settings[key] ?? listing.units[n] ?? '').trim(), scope)),
  );
  const source = [...path, settings.points ? 'points' : 'file'];
  const atSource = (problem: Problem) => ({ path: source, ...problem });
  const warnings = [...listing.warnings];
  const points = located(atSource, () => inOrder(listing, warnings)).map(([x, y]): Pair => [
    inSi(x, argument),
    inSi(y, value),
  ]);
  if (argument.factor < 0) points.reverse();
  const { kept, deviation } = thinned(points);
  return {
    points: kept,
    dimensions: [argument.dimension, value.dimension],
    warnings: [...warnings.map(atSource), ...warnOfThinning(points, deviation, source)],
  };
}
