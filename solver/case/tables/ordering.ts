// From points in any order to those of a function.
import { formatNumber } from '../display.ts';
import type { Pair } from '../points-setting.ts';
import { errorAt, InputError, warningAt, type Problem } from '../problem.ts';
import type { Listing } from './table.ts';

const CHOOSE = 'If it lists several series, pick one with a filter; and check the columns.';

/** A shorter run is a row out of place, rather than a series. */
const SHORTEST_SERIES = 3;

/** The indices at which the argument turns back. */
const turnsIn = (points: Pair[], direction: number) =>
  points.flatMap(([x], n) => (n > 0 && direction * (x - points[n - 1][0]) < 0 ? [n] : []));

const areSeries = (turns: number[], count: number) =>
  turns.length > 0 &&
  [...turns, count].every((end, n) => end - (n > 0 ? turns[n - 1] : 0) >= SHORTEST_SERIES);

/** The indices of the points that share each argument, by ascending argument. */
function byArgument(points: Pair[]): number[][] {
  const groups: number[][] = [];
  for (const index of [...points.keys()].sort((a, b) => points[a][0] - points[b][0])) {
    const last = groups.at(-1);
    if (last && points[last[0]][0] === points[index][0]) last.push(index);
    else groups.push([index]);
  }
  return groups;
}

/**
 * In a list that is in order, two values for one argument are a jump. Any other repeats are
 * averaged. Adds to `warnings`, and throws an InputError.
 */
export function inOrder({ points, placeOf }: Listing, warnings: Problem[]): Pair[] {
  const [rising, falling] = [1, -1].map((direction) => turnsIn(points, direction));
  const turns = falling.length < rising.length ? falling : rising;
  const groups = byArgument(points);
  if (groups.length < 2) {
    const message = `The table has only one argument, ${formatNumber(points[0][0], 6)}.`;
    const remedy = 'Give it at least two, or check which column holds them.';
    throw new InputError(errorAt(placeOf(0), 'table/too-short', message, remedy));
  }
  const averaged: number[][] = [];
  const ordered = groups.flatMap((indices): Pair[] => {
    const [x] = points[indices[0]];
    const values = indices.map((index) => points[index][1]);
    const distinct = [...new Set(turns === falling ? values.toReversed() : values)];
    if (distinct.length <= (turns.length === 0 ? 2 : 1)) return distinct.map((y) => [x, y]);
    averaged.push(indices);
    return [[x, values.reduce((sum, y) => sum + y) / values.length]];
  });
  if (averaged.length > 0) {
    const [first, again] = averaged[0];
    const others = averaged.length > 1 ? `, like ${averaged.length - 1} more` : '';
    const message = `The argument ${formatNumber(points[first][0], 6)} has several values${others}. The table takes their mean.`;
    warnings.push(warningAt(placeOf(again), 'table/repeated-argument', message, CHOOSE));
  } else if (areSeries(turns, points.length)) {
    const message =
      'The argument starts again here. The table sorts all the points into one curve.';
    warnings.push(warningAt(placeOf(turns[0]), 'table/several-series', message, CHOOSE));
  }
  return ordered;
}
