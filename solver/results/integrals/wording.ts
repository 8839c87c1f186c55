// The columns of a table of integrals, with their units. Pure.
import { displayUnit, formatNumber, formatQuantity } from '../../case/display.ts';
import type { DisplayUnit, UnitSystem } from '../../case/display.ts';
import { combine, kindOf, quantityKinds, symbolOf, type QuantityKind } from '../../case/units.ts';
import type { Integral, IntegralView } from './integral-view.ts';

export const COLUMNS = {
  size: 'Size',
  integral: 'Integral',
  mean: 'Mean',
  massMean: 'Mass-weighted',
  min: 'Least',
  max: 'Greatest',
  massFlow: 'Mass flow',
  flux: 'Flux',
};

export type Column = keyof typeof COLUMNS;
export const columnNames = Object.keys(COLUMNS) as Column[];

type Field = IntegralView['field'];

/** Of the field times something. A product that is of no known kind stays in SI. */
function productUnit(field: Field, by: QuantityKind, size: number, system?: UnitSystem) {
  const dimension = combine(field.dimension, quantityKinds[by].dimension, 1);
  const kind = kindOf(dimension);
  // Litres a minute suit a supply line, and not the integral of a speed.
  if (kind)
    return displayUnit(kind, size, kind === 'volumeFlow' && system !== 'imperial' ? 'si' : system);
  const factors = [field.kind, by].map((each) => quantityKinds[each].units[0]);
  return {
    symbol: factors[0].includes('/') || !factors[0] ? symbolOf(dimension) : factors.join(' '),
    factor: 1,
  };
}

/** The field's own values share a unit in all rows, so that they can be compared. */
export function unitOf(
  view: IntegralView,
  row: Integral,
  column: Column,
  system?: UnitSystem,
): DisplayUnit {
  const { field, integrals } = view;
  const measure = row.over === 'volume' ? 'volume' : 'area';
  const alike = integrals.filter(({ over }) => (over === 'volume') === (row.over === 'volume'));
  const largest = (values: (number | undefined)[]) =>
    Math.max(...values.map((value) => Math.abs(value ?? 0) || 0));
  const size = largest(alike.map((each) => each[column]));
  if (column === 'size') return displayUnit(measure, size, system);
  if (column === 'massFlow') return displayUnit('massFlow', size, system);
  if (column === 'integral') return productUnit(field, measure, size, system);
  if (column === 'flux') return productUnit(field, 'massFlow', size, system);
  if (field.kind === 'number') return { symbol: symbolOf(field.dimension), factor: 1 };
  return displayUnit(field.kind, largest(integrals.flatMap(({ min, max }) => [min, max])), system);
}

/** Nothing for a figure that the row does not have. */
export function figureOf(
  view: IntegralView,
  row: Integral,
  column: Column,
  system?: UnitSystem,
  digits = 5,
) {
  const value = row[column];
  if (value === undefined || Number.isNaN(value)) return undefined;
  const { symbol, factor } = unitOf(view, row, column, system);
  return { number: formatNumber(value / factor, digits), symbol };
}

/** What a reader must know to take the figures rightly. */
export function notesOn(
  { convention, integrals, field }: IntegralView,
  nameOf: (row: Integral) => string,
) {
  const meshed = integrals.filter(({ basis }) => basis === 'meshed').map(nameOf);
  const partial = integrals.find(({ undefinedSize }) => undefinedSize > 0);
  return [
    convention,
    meshed.length > 0 && `Counted as meshed: ${meshed.join(', ')}.`,
    "Flows count out of the gas, or along a plane's axis.",
    partial &&
      `${field.label} has no value in ${formatNumber((100 * partial.undefinedSize) / partial.size, 3)}% of ${partial.over === 'volume' ? 'the volume' : nameOf(partial)}, which is left out.`,
  ].filter((note) => typeof note === 'string');
}

export const positionOf = (plane: Integral) => Number(plane.name.split('=')[1]);

export const planeText = (plane: Integral, system?: UnitSystem) =>
  `${plane.name[0]} = ${formatQuantity(positionOf(plane), 'length', system, 5)}`;
