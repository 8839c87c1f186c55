// From a request for a sweep to its points.
import { counted, formatCount } from '../case/display.ts';
import { scopeOf, type CaseDocument } from '../case/parameters.ts';
import { errorAt, InputError } from '../case/problem.ts';
import { gridOf, latinHypercube, zipped } from './designs.ts';
import { MOST_POINTS, type SweepRequest, type Variation } from './requests.ts';
import type { Study } from './study.ts';
import { badValues, readList, valuesOf, type Range } from './value-lists.ts';
import { parameterColumn, parameterNamed, pointAt } from './variables.ts';

const USUAL_COUNT = 5;
const SAMPLES_PER_PARAMETER = 10;
const LARGEST_SEED = 2 ** 31 - 1;

interface Axis {
  name: string;
  items: (string | Range)[];
}

const badSweep = (place: string, message: string, remedy: string) =>
  new InputError(errorAt(place, 'study/bad-sweep', message, remedy));

function checkWhole(place: string, value: number | undefined, least: number, most: number) {
  if (value === undefined || (Number.isInteger(value) && value >= least && value <= most)) return;
  const range = `from ${least} to ${formatCount(most)}`;
  throw badSweep(place, `This is not a whole number ${range}.`, 'Give one in that range.');
}

function checkSize(count: number) {
  if (count <= MOST_POINTS) return;
  throw badSweep(
    'sweep',
    `It has ${formatCount(count)} points, and the limit is ${formatCount(MOST_POINTS)}.`,
    'Use fewer values, or a Latin hypercube.',
  );
}

function readAxes(document: CaseDocument, variations: Variation[]): Axis[] {
  if (variations.length === 0) throw badSweep('sweep', 'It varies nothing.', 'Add a parameter.');
  const scope = scopeOf({ parameters: document.parameters });
  return variations.map(({ name, values, unit }, index) => {
    if (variations.findIndex((other) => other.name === name) < index)
      throw badValues(name, 'It is varied twice.', 'Put all its values into one list.');
    const parameter = parameterNamed(document, name);
    const [column, isInteger] = [parameterColumn(name, parameter), parameter.type === 'integer'];
    return { name, items: readList(values, { column, isInteger, scope, unit }) };
  });
}

/** A range is sampled anywhere, and a list takes each of its values about equally often. */
function samplerOf({ name, items }: Axis): (share: number) => string {
  const [first] = items;
  if (items.length === 1 && typeof first !== 'string' && !first.count) return first.at;
  if (items.some((item) => typeof item !== 'string' && !item.count)) {
    const message = 'A Latin hypercube cannot sample a range that is part of a list.';
    throw badValues(name, message, 'Give one range, or only values.');
  }
  const values = valuesOf(items, USUAL_COUNT);
  return (share) => values[Math.floor(share * values.length)];
}

function rowsOf(axes: Axis[], { design, samples, seed = 1 }: SweepRequest): string[][] {
  if (design === 'latin') {
    const samplers = axes.map(samplerOf);
    const count = samples ?? SAMPLES_PER_PARAMETER * axes.length;
    return latinHypercube(count, axes.length, seed).map((shares) =>
      shares.map((share, axis) => samplers[axis](share)),
    );
  }
  const lists = axes.map(({ items }) => valuesOf(items, samples ?? USUAL_COUNT));
  const lengths = lists.map(({ length }) => length);
  if (design !== 'list') {
    checkSize(lengths.reduce((a, b) => a * b));
    return gridOf(lists);
  }
  const longest = Math.max(...lengths);
  const odd = lengths.findIndex((length) => length !== 1 && length !== longest);
  if (odd >= 0) {
    const message = `It has ${counted(lengths[odd], 'value')}, but ${axes[lengths.indexOf(longest)].name} has ${longest}.`;
    throw badValues(axes[odd].name, message, 'Give a list as many of each, or run a grid.');
  }
  checkSize(longest);
  return zipped(lists);
}

/** Some points may be invalid, but not all. Throws an InputError. */
export function planSweep(
  document: CaseDocument,
  request: SweepRequest,
): Pick<Study, 'plan' | 'parameters' | 'points'> {
  const { design = 'grid', seed = 1 } = request;
  checkWhole('samples', request.samples, 2, MOST_POINTS);
  checkWhole('seed', seed, 0, LARGEST_SEED);
  const axes = readAxes(document, request.variations);
  const rows = rowsOf(axes, request);
  const parameters = axes.map(({ name }, axis) =>
    parameterColumn(
      name,
      parameterNamed(document, name),
      rows.map((row) => row[axis]),
    ),
  );
  const points = rows.map((row) =>
    pointAt(document, parameters, Object.fromEntries(axes.map(({ name }, n) => [name, row[n]]))),
  );
  if (points.every(({ faults }) => faults)) throw new InputError(...(points[0].faults ?? []));
  return {
    plan: { kind: 'sweep', design, ...(design === 'latin' && { seed }) },
    parameters,
    points,
  };
}
