// Which of a file's columns are likely to belong on a plot's axes.
import { parseUnit } from '../../case/unit-parser.ts';
import { quantityKinds, sameDimension, type QuantityKind } from '../../case/units.ts';
import { countsRows } from '../points/columns.ts';
import type { DataPart } from './data-file.ts';

export interface DataColumn {
  /** From 1. */
  number: number;
  heading: string;
  /** As its heading or its cells give it. */
  unit?: string;
  /** It only counts the rows. */
  isCounter: boolean;
}

interface Axis {
  label: string;
  kind: QuantityKind;
}

export const describeColumns = ({ table, header }: DataPart): DataColumn[] =>
  table.columns.map((column) => {
    const { index } = column;
    const { text = '', unit } = header?.headings.at(index) ?? {};
    const inCells = table.rows.find(({ numbers }) => numbers[index]?.unit)?.numbers[index]?.unit;
    return {
      number: index + 1,
      heading: text,
      unit: unit ?? inCells,
      isCounter: countsRows(column),
    };
  });

/** The letters that columns of each kind usually go by. */
const SYMBOLS: Partial<Record<QuantityKind, RegExp>> = {
  pressure: /^[pP]$/,
  temperature: /^(T|[tT]emp)$/,
  time: /^t$/,
  speed: /^[uU]$/,
  density: /^(rho|ρ)$/,
};

const nameIn = (text: string) => text.replace(/[[(].*/, '').replace(/\s+/g, '');

function likenessOf(
  { heading, unit, isCounter }: DataColumn,
  { label, kind }: Axis,
  rivals: number,
) {
  const [name, wanted] = [heading, label].map((text) => nameIn(text).toLowerCase());
  const isNamed =
    name === wanted ||
    (wanted === 'y' && name === 'r') ||
    SYMBOLS[kind]?.test(nameIn(heading)) ||
    (Math.min(name.length, wanted.length) > 3 &&
      (name.startsWith(wanted) || wanted.startsWith(name)));
  const dimension = unit ? parseUnit(unit).dimension : undefined;
  const fit = dimension ? (sameDimension(dimension, quantityKinds[kind].dimension) ? 2 : -4) : 0;
  return fit + (isNamed ? 3 : 0) - (isCounter && rivals > 2 ? 1 : 0);
}

/** Two different ones, for the coordinate and the value. In a tie they go by their order. */
export function guessColumns(columns: DataColumn[], axes: Axis[]): DataColumn[] {
  const [first, second] = axes.map((axis) =>
    columns
      .map((column) => ({ column, score: likenessOf(column, axis, columns.length) }))
      .sort((a, b) => b.score - a.score),
  );
  if (first[0].column !== second[0].column) return [first[0].column, second[0].column];
  const yields = first[0].score + second[1].score < first[1].score + second[0].score;
  return [first[yields ? 1 : 0].column, second[yields ? 0 : 1].column];
}
