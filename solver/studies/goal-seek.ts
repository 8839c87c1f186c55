// From a request for a goal seek to its plan, and from its trials to the next point.
import { scopeOf, type CaseDocument, type Parameter } from '../case/parameters.ts';
import { errorAt, InputError, suggestName } from '../case/problem.ts';
import type { Scope } from '../case/scope.ts';
import type { GoalRequest } from './requests.ts';
import type { Column, GoalPlan, Limit, Point, Study } from './study.ts';
import { badValues, readRange } from './value-lists.ts';
import {
  amountOf,
  completed,
  parameterColumn,
  parameterNamed,
  pointAt,
  writerLike,
} from './variables.ts';

const USUAL_TOLERANCE = '0.1%';
const USUAL_RUNS = 20;
/** Of a value that is tried, and may end up in the case. */
const DIGITS = 6;

/** These are positive whether or not the parameter says so. */
const POSITIVE_KINDS = ['temperature', 'density', 'viscosity', 'burnRateCoefficient'];

const badGoal = (place: string, message: string, remedy: string) =>
  new InputError(errorAt(place, 'study/bad-goal', message, remedy));

function readTolerance(text: string): number {
  const tolerance = amountOf(text, { name: 'tolerance', label: 'The tolerance', kind: 'number' });
  if (tolerance > 0 && tolerance < 1) return tolerance;
  throw badGoal('tolerance', `"${text}" is not a share between 0 and 1.`, 'Write, say, 0.1%.');
}

/** The tightest of the parameter's own limits and the range that was asked for. */
function limitsOf(parameter: Parameter, scope: Scope, range: number[] = []) {
  const read = (typed: string | undefined, isAllowed: boolean): Limit[] =>
    typed === undefined ? [] : [{ value: scope.bind(typed).constant ?? NaN, isAllowed }];
  const asked = range.toSorted((a, b) => a - b).map((value) => ({ value, isAllowed: true }));
  const {
    min,
    max,
    below,
    above = POSITIVE_KINDS.includes(parameter.type) ? '0' : undefined,
  } = parameter;
  const lows = [...read(above, false), ...read(min, true), ...asked.slice(0, 1)];
  const highs = [...read(below, false), ...read(max, true), ...asked.slice(1)];
  return {
    low: lows.sort((a, b) => b.value - a.value).at(0),
    high: highs.sort((a, b) => a.value - b.value).at(0),
  };
}

/** Throws an InputError. */
export function planGoalSeek(
  document: CaseDocument,
  results: Column[],
  request: GoalRequest,
): Pick<Study, 'plan' | 'parameters' | 'points'> {
  const { parameter: name, within = '', parameterUnit: unit, mostRuns = USUAL_RUNS } = request;
  const parameter = parameterNamed(document, name);
  const column = parameterColumn(name, parameter, [String(parameter.value)]);
  if (!column.kind)
    throw badGoal(name, 'A goal seek can only vary a number.', 'Sweep over its values instead.');
  const result = results.find((known) => known.name === request.result);
  if (!result) {
    const names = results.map((known) => known.name);
    const remedy = names.length > 0 ? suggestName(request.result, names) : 'Add it to the case.';
    throw badGoal(request.result, 'The case has no such result.', remedy);
  }

  const scope = scopeOf({ parameters: document.parameters });
  const isInteger = parameter.type === 'integer';
  const range = readRange(within, { column, isInteger, scope, unit });
  if (!range && within.trim() !== '')
    throw badValues(name, `"${within}" is not a range.`, 'Write FROM..TO.');
  const { low, high } = limitsOf(parameter, scope, range?.ends);
  const [from, to] = [low?.value ?? -Infinity, high?.value ?? Infinity];
  if (from >= to)
    throw badValues(name, `"${within}" lies outside its limits.`, 'Give a range within them.');
  const present = scope.numbers.get(name)?.constant ?? NaN;
  const plan: GoalPlan = {
    kind: 'goal',
    result: result.name,
    goal: amountOf(completed(request.goal, request.resultUnit), result, scope),
    tolerance: readTolerance(request.tolerance ?? USUAL_TOLERANCE),
    start: present >= from && present <= to ? present : (from + to) / 2,
    ...{ low, high, isInteger, mostRuns },
  };
  return { plan, parameters: [column], points: [] };
}

/** In the unit that the case gives the parameter in. */
export function trialPoint({ document, parameters }: Study, plan: GoalPlan, value: number): Point {
  const [column] = parameters;
  const example = plan.isInteger ? '' : String(parameterNamed(document, column.name).value);
  // Rounding could take a limit past itself.
  const isLimit = value === plan.low?.value || value === plan.high?.value;
  const text = writerLike(example, column, isLimit || plan.isInteger ? 15 : DIGITS)(value);
  return pointAt(document, parameters, { [column.name]: text });
}
