// What validation cases read from a finished run, beyond its results.
import type { Scope } from '../case/scope.ts';
import { FIELD_VARIABLES } from '../case/settings.ts';
import { forEachIndex } from '../mesh/frame.ts';
import { probeAt } from '../results/probe.ts';
import { fieldNamed, valueInCell, type Solution } from '../results/solution.ts';
import type { Measure } from './validation-case.ts';

/** In metres: enough to step off a face, and far less than any cell. */
const NUDGE = 1e-9;

/** On a face or a node, the mean of the cells that meet there. */
function valueAtPoint(solution: Solution, field: string, point: number[]): number {
  const values: number[] = [];
  forEachIndex([2, 2, solution.dimensions - 1], (...corner) => {
    const beside = point.map((x, axis) => x + (2 * corner[axis] - 1) * NUDGE);
    values.push(probeAt(solution, beside)?.fields[field] ?? NaN);
  });
  return values.reduce((a, b) => a + b) / values.length;
}

/** At the centroids, weighted by volume. */
function errorNorms(solution: Solution, name: string, exact: (variables: number[]) => number) {
  const field = fieldNamed(solution, name);
  const { dimensions, time } = solution;
  let [volume, absolute, squared, largest] = [0, 0, 0, 0];
  for (const block of solution.blocks) {
    const [{ centroids, volumes }, values] = [block.shape(), block.values()];
    volumes.forEach((cellVolume, cell) => {
      const [x, y, z = 0] = centroids.subarray(dimensions * cell, dimensions * (cell + 1));
      const error = Math.abs(valueInCell(field, values, cell) - exact([x, y, z, time]));
      volume += cellVolume;
      absolute += cellVolume * error;
      squared += cellVolume * error ** 2;
      largest = Math.max(largest, error);
    });
  }
  return { L1: absolute / volume, L2: Math.sqrt(squared / volume), max: largest };
}

/** Relative to each variable's largest value. Infinite if the meshes differ. */
function difference(solution: Solution, other: Solution): number {
  const addresses = ({ blocks }: Solution) =>
    JSON.stringify(blocks.map((block) => block.shape().address));
  if (addresses(solution) !== addresses(other)) return Infinity;
  const [ours, theirs] = [solution, other].map(({ blocks }) =>
    blocks.map((block) => block.values()),
  );
  const differences = ours[0].map((_, variable) => {
    let [gap, size] = [0, Number.MIN_VALUE];
    ours.forEach((values, block) => {
      values[variable].forEach((value, cell) => {
        gap = Math.max(gap, Math.abs(value - theirs[block][variable][cell]));
        size = Math.max(size, Math.abs(value));
      });
    });
    return gap / size;
  });
  return Math.max(...differences);
}

export function takeMeasure(
  measure: Measure,
  solution: Solution,
  scope: Scope,
  earlier: Map<string, Solution>,
): number {
  if ('differenceFrom' in measure) {
    const other = earlier.get(measure.differenceFrom);
    return other ? difference(solution, other) : NaN;
  }
  if ('at' in measure) {
    return valueAtPoint(
      solution,
      measure.field,
      measure.at.map((text) => scope.bind(text).constant ?? NaN),
    );
  }
  return errorNorms(solution, measure.field, scope.bind(measure.exact, FIELD_VARIABLES).formula)[
    measure.norm
  ];
}
