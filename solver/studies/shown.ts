// A study's values in the units that the user reads. Pure.
import { displayUnit, formatNumber, type DisplayUnit, type UnitSystem } from '../case/display.ts';
import { withUnit } from '../results/figures/ticks.ts';
import type { Column } from './study.ts';
import type { Row } from './view.ts';

export type Value = number | string | undefined;

export interface ShownColumn extends Omit<Column, 'unit'> {
  /** One for the whole column. */
  unit: DisplayUnit;
  heading: string;
  /** In SI. */
  valueOf: (row: Row) => Value;
  /** Without the unit. */
  number: (value: Value, digits?: number) => string;
  /** With the unit. */
  quantity: (value: Value, digits?: number) => string;
}

export const isNumber = (value: Value): value is number => Number.isFinite(value);

function shown(
  column: Column,
  valueOf: ShownColumn['valueOf'],
  rows: Row[],
  system?: UnitSystem,
): ShownColumn {
  const size = Math.max(0, ...rows.map(valueOf).filter(isNumber).map(Math.abs));
  const unit = column.unit ?? displayUnit(column.kind ?? 'number', size, system);
  const number = (value: Value, digits = 5) =>
    typeof value === 'number' ? formatNumber(value / unit.factor, digits) : (value ?? '');
  const quantity = (value: Value, digits?: number) =>
    `${number(value, digits)} ${isNumber(value) ? unit.symbol : ''}`.trim();
  return { ...column, unit, heading: withUnit(column.label, unit), valueOf, number, quantity };
}

export const shownParameter = (column: Column, rows: Row[], system?: UnitSystem) =>
  shown(column, ({ values }) => values[column.name], rows, system);

export const shownResult = (column: Column, rows: Row[], system?: UnitSystem) =>
  shown(column, ({ results }) => results[column.name], rows, system);

export const shownSpacing = (rows: Row[]) =>
  shown(
    { name: 'spacing', label: 'Relative cell size', kind: 'number' },
    ({ spacing }) => spacing,
    rows,
  );
