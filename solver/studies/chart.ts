// Where the parts of a study's chart lie, for the window and for SVG files alike. Pure.
import type { UnitSystem } from '../case/display.ts';
import { errorAt, InputError, suggestName } from '../case/problem.ts';
import { linearScale, logarithmicScale } from '../results/figures/ticks.ts';
import {
  isNumber,
  shownParameter,
  shownResult,
  shownSpacing,
  type ShownColumn,
  type Value,
} from './shown.ts';
import type { Column } from './study.ts';
import type { Row, StudyView } from './view.ts';

export interface ChartChoice {
  /** By default the goal's, or the first. */
  result?: string;
  /** By default the first that is a number. A grid study has the size of its cells instead. */
  parameter?: string;
  units?: UnitSystem;
}

const MARGINS = { left: 88, right: 16, top: 10, bottom: 40 };
/** Of the range, so that a marker at its end is drawn whole. */
const PADDING = 0.06;
/** Changes below this share of a value are round-off, and are drawn as a level line. */
const LEAST_SPREAD = 1e-5;
/** Values that span more than this ratio get a logarithmic axis. */
const WIDEST_LINEAR = 50;
const MOST_SERIES = 8;
/** In pixels, about. */
const LETTER_WIDTH = 6.5;

function chosen(columns: Column[], name: string, noun: string): Column {
  const column = columns.find((known) => known.name === name);
  if (column) return column;
  const names = columns.map((known) => known.name);
  const remedy = names.length > 0 ? suggestName(name, names) : 'Add one to the case.';
  throw new InputError(errorAt(name, 'study/bad-chart', `The study has no such ${noun}.`, remedy));
}

/** Throws an InputError for a name that the study does not have. */
export function chartColumns(
  view: Pick<StudyView, 'plan' | 'parameters' | 'results'>,
  choice: ChartChoice,
) {
  const { plan, parameters, results } = view;
  const usualResult = plan.kind === 'goal' ? plan.result : results.at(0)?.name;
  const parameter =
    choice.parameter ?? (parameters.find(({ kind }) => kind) ?? parameters.at(0))?.name;
  return {
    result: chosen(results, choice.result ?? usualResult ?? '', 'result'),
    parameter: parameter === undefined ? undefined : chosen(parameters, parameter, 'parameter'),
  };
}

function numberAxis({ unit }: ShownColumn, values: number[]) {
  const shown = (values.length > 0 ? values : [0, unit.factor]).map((value) => value / unit.factor);
  const [low, high] = [Math.min(...shown), Math.max(...shown)];
  const margin = Math.max(PADDING * (high - low), LEAST_SPREAD * Math.abs(high)) || 1;
  const stretch = (high / low) ** PADDING;
  const scale =
    low > 0 && high > WIDEST_LINEAR * low
      ? logarithmicScale([low / stretch, high * stretch])
      : linearScale([low - margin, high + margin]);
  return {
    share: (value: Value) => scale.share(Number(value) / unit.factor),
    ticks: (count: number) =>
      scale.ticks(count).map(({ value, label }) => ({ label, share: scale.share(value) })),
  };
}

function wordAxis(values: Value[]) {
  const words = [...new Set(values)];
  const share = (value: Value) => (words.indexOf(value) + 0.5) / words.length;
  return { share, ticks: () => words.map((word) => ({ label: String(word), share: share(word) })) };
}

/** Rows that differ only along the axis make a line. Where none do, all are one cloud of points. */
function seriesOf(view: StudyView, rows: Row[], across: ShownColumn, others: ShownColumn[]) {
  const labelOf = (row: Row) =>
    others.map((column) => column.number(column.valueOf(row))).join(', ');
  const labels = [...new Set(view.rows.map(labelOf))];
  if (others.length > 0 && (labels.length > MOST_SERIES || labels.length === view.rows.length))
    return [{ label: '', isJoined: false, rows }];
  return labels.map((label) => ({
    label,
    isJoined: across.kind !== undefined,
    rows: rows.filter((row) => labelOf(row) === label),
  }));
}

/** The level to draw across the chart, and the band round the finest value. In SI. */
function guidesOf({ plan, findings }: StudyView, result: string) {
  if (plan.kind === 'goal' && plan.result === result)
    return { level: { label: 'Goal', value: plan.goal } };
  const { value = NaN, extrapolated, band } = findings?.find(({ name }) => name === result) ?? {};
  if (extrapolated === undefined || band === undefined) return {};
  return {
    level: { label: 'Extrapolated', value: extrapolated },
    band: [value - band, value + band],
  };
}

/** Places are in pixels from the top left corner of `frame`. */
export function layOutChart(view: StudyView, choice: ChartChoice, width: number, height: number) {
  const { result, parameter } = chartColumns(view, choice);
  const up = shownResult(result, view.rows, choice.units);
  const across = parameter
    ? shownParameter(parameter, view.rows, choice.units)
    : shownSpacing(view.rows);
  const rows = view.rows.filter((row) => isNumber(up.valueOf(row)));
  const { level, band } = guidesOf(view, result.name);

  // Points still to come have their room already, so the axis stands still while they arrive.
  const places = view.rows.filter(({ status }) => status !== 'invalid').map(across.valueOf);
  const xAxis = across.kind
    ? numberAxis(across, [...places.filter(isNumber), ...(parameter ? [] : [0])])
    : wordAxis(places);
  const yAxis = numberAxis(
    up,
    [...rows.map(up.valueOf), level?.value, ...(band ?? [])].filter(isNumber),
  );
  const widest = (ticks: { label: string }[]) =>
    LETTER_WIDTH * Math.max(0, ...ticks.map(({ label }) => label.length));
  const { right, top, bottom } = MARGINS;
  const yTicks = yAxis.ticks((height - top - bottom) / 28);
  const left = Math.min(MARGINS.left, Math.round(widest(yTicks)) + 30);
  const frame = { x: left, y: top, width: width - left - right, height: height - top - bottom };
  const rounded = (place: number) => Math.round(10 * place) / 10;
  const xOf = (share: number) => rounded(share * frame.width);
  const yOf = (share: number) => rounded((1 - share) * frame.height);

  const markOf = (row: Row) => ({
    number: row.number,
    x: xOf(xAxis.share(across.valueOf(row))),
    y: yOf(yAxis.share(up.valueOf(row))),
    text: [across, up].map((own) => `${own.label} ${own.quantity(own.valueOf(row))}`).join(', '),
  });
  const others = view.parameters
    .filter(({ name }) => name !== across.name)
    .map((column) => shownParameter(column, view.rows, choice.units));
  const series = seriesOf(view, rows, across, others).map(({ label, isJoined, rows: own }) => {
    const marks = own.map(markOf).sort((a, b) => a.x - b.x);
    const path = marks.map(({ x, y }, n) => `${n === 0 ? 'M' : 'L'}${x} ${y}`).join('');
    return { label, marks, path: isJoined ? path : '' };
  });
  const [bandBottom, bandTop] = (band ?? []).map((value) => yOf(yAxis.share(value)));
  return {
    frame,
    titles: { across: across.heading, up: up.heading },
    /** For the upright axis. A low chart has room only for the unit. */
    sideTitle:
      LETTER_WIDTH * up.heading.length > frame.height + 2 * top ? up.unit.symbol : up.heading,
    columns: xAxis
      .ticks(frame.width / Math.max(44, widest(xAxis.ticks(6)) + 14))
      .map(({ label, share }) => ({ label, x: xOf(share) })),
    rows: yTicks.map(({ label, share }) => ({ label, y: yOf(share) })),
    series,
    keyTitle: others.map(({ heading }) => heading).join(', '),
    level: level && { label: level.label, y: yOf(yAxis.share(level.value)) },
    band: band && { y: bandTop, height: rounded(bandBottom - bandTop) },
    isEmpty: rows.length === 0,
  };
}
