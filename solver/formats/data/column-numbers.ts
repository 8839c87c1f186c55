// The numbers of a column, once the whole file has shown what its commas and points mean.
import type { DecimalMark } from '../../case/tables/source.ts';
import { quoted, type Findings } from '../points/lines.ts';
import type { Row } from '../points/table.ts';
import { isClock } from './values.ts';

const MARKS = { point: '.', comma: ',' };

/** The decimal marks that some columns leave in no doubt. */
function marksShown(rows: Row[], isCounted: (index: number) => boolean): string[] {
  const marks = new Set<string>();
  for (const { cells, numbers } of rows) {
    numbers.forEach((number, index) => {
      if (!number || number.isAmbiguous || !isCounted(index)) return;
      // Only thousands are marked twice.
      const grouping = /[.,]/.exec(cells[index])?.[0];
      if (number.mark) marks.add(number.mark);
      else if (grouping && !isClock(cells[index])) marks.add(grouping === ',' ? '.' : ',');
    });
  }
  return [...marks];
}

/** With no other number to go by, the separator tells which mark is the usual one. */
function isInDoubt(rows: Row[], index: number, mark: string | undefined, separator: string) {
  if (separator === ',') return mark === ',';
  const hasHundreds = rows.some(({ cells }) => /^-?[1-9]\d\d$/.test(cells[index] ?? ''));
  return hasHundreds || (mark === ',') !== (separator === ';');
}

/**
 * Gives the reader of a column's cells, of which 1,250 may be over a thousand or under two.
 * `doubt` is the fault of a column in which nothing tells; its marks are then taken for decimals.
 */
export function numbersOf(
  rows: Row[],
  index: number,
  { separator, decimalMark }: { separator: string; decimalMark?: DecimalMark },
  findings: Findings,
) {
  const unclear = rows.find(({ numbers }) => numbers[index]?.isAmbiguous);
  const shown = (unclear ? [(at: number) => at === index, () => true] : [])
    .map((isCounted) => marksShown(rows, isCounted))
    .find(({ length }) => length > 0);
  const mark = decimalMark ? MARKS[decimalMark] : shown?.length === 1 ? shown[0] : undefined;
  const isDoubted =
    unclear && !mark && isInDoubt(rows, index, unclear.numbers[index]?.mark, separator);
  const doubt = isDoubted
    ? findings.error(
        unclear.line,
        'decimal-mark',
        `The mark in ${quoted(unclear.cells[index])} could stand for decimals or for thousands.`,
        'Set the decimal mark.',
      )
    : undefined;

  // A clock's readings count from its first.
  const start = rows.find(({ cells }) => isClock(cells[index]))?.numbers[index]?.value ?? 0;
  function read({ cells, numbers }: Row): number {
    const number = numbers[index];
    if (!number) return NaN;
    if (number.isAmbiguous && mark && number.mark !== mark) return Math.round(1000 * number.value);
    return isClock(cells[index]) ? number.value - start : number.value;
  }
  return { read, doubt };
}
