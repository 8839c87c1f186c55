// Finds the rows of numbers among a data file's lines, and what its columns are called.
import { splitLine } from '../points/cells.ts';
import { countsRows, type Column } from '../points/columns.ts';
import type { Header } from '../points/header.ts';
import type { Findings, Line } from '../points/lines.ts';
import { countNumbers, type Row, type Table } from '../points/table.ts';
import { findDataHeader } from './headings.ts';
import { isGap, valueIn } from './values.ts';

export interface HeadedTable {
  table: Table;
  header?: Header;
}

const LIST_POINTS = 'List an argument and its value on each line, such as 0.05, 12.';

export const rowsOf = (lines: Line[], separator: string) =>
  lines.map((line): Row => {
    const cells = splitLine(line.text, separator);
    return { line, cells, numbers: cells.map(valueIn) };
  });

export const hasWordIn = ({ cells, numbers }: Row, index: number) =>
  !numbers[index] && !isGap(cells[index]);

/** By column, how many of the rows have a number there. */
function tally(rows: Row[]): number[] {
  const counts: number[] = [];
  for (const { numbers } of rows) {
    for (const [index, number] of numbers.entries())
      counts[index] = (counts.at(index) ?? 0) + (number ? 1 : 0);
  }
  return counts;
}

const columnIn = (rows: Row[], index: number): Column => ({
  index,
  values: rows.flatMap(({ numbers }) => numbers[index]?.value ?? []),
});

/** Those with a number in most rows, or failing two of these, the fullest. */
function usualColumns(rows: Row[]): number[] {
  const counts = tally(rows);
  const least = Math.min(Math.floor(rows.length / 2) + 1, counts.toSorted((a, b) => b - a)[1]);
  return counts.flatMap((count, index) => (count >= least ? index : []));
}

function headerOf(
  above: Row[],
  columns: Column[],
  separator: string,
  cellCount: number,
): Header | undefined {
  // A row of data with a slip in it can be split so that it seems all words.
  const isData = ({ cells, numbers, line }: Row) =>
    !line.isComment && columns.some(({ index }) => numbers[index] && cells[index] !== '1');
  const lines = above
    .filter((row) => separator === ' ' || !isData(row))
    .filter(({ cells }) => !cells.every(isGap))
    .map(({ line }) => line);
  const width = columns[columns.length - 1].index + 1;
  const header = findDataHeader(lines, separator, [cellCount, width]);
  if (header || width < 3 || !countsRows(columns[0])) return header;
  // R leaves the column of row numbers without a name.
  const shorter = findDataHeader(lines, separator, [width - 1]);
  return shorter && { ...shorter, headings: [{ text: '' }, ...shorter.headings] };
}

/** Throws an InputError. `shared` is the header of an earlier set of rows. */
export function headedTableOf(
  all: Row[],
  separator: string,
  findings: Findings,
  shared?: Header,
): HeadedTable {
  const isContent = ({ line }: Row) => !line.isComment;
  const isFull = (row: Row) => isContent(row) && countNumbers(row) >= 2;
  const usual = usualColumns(all.filter(isFull));
  const isSound = (row: Row) =>
    isFull(row) && !usual.slice(0, 2).some((index) => hasWordIn(row, index));
  let [first, last] = [all.findIndex(isSound), all.findLastIndex(isSound)];
  if (first < 0) {
    const message = all.length > 0 ? 'The file has no rows of two numbers.' : 'The file is empty.';
    throw findings.error(undefined, 'no-points', message, LIST_POINTS);
  }
  const sound = all.slice(first, last + 1).filter(isContent);
  const columns = usual.map((index) => columnIn(sound, index));
  const own = headerOf(
    all.slice(0, first),
    columns,
    separator,
    Math.max(sound[0].cells.length, usual[usual.length - 1] + 1),
  );
  const header = own ?? shared;

  // The first and the last rows may have gaps and slips like any other.
  const isCutLikeRows = ({ line, cells }: Row) =>
    separator === ' ' ? cells.length === sound[0].cells.length : line.text.includes(separator);
  const isDamaged = (row: Row) => isContent(row) && isCutLikeRows(row) && countNumbers(row) > 0;
  const mayStart = (row: Row) =>
    own ? row.line.number > own.line.number : !hasWordIn(row, usual[0]);
  while (first > 0 && isDamaged(all[first - 1]) && mayStart(all[first - 1])) first--;
  // Tabs at the end of a line are gone with its spaces.
  const mayEnd = (row: Row) =>
    (isDamaged(row) || (separator === '\t' && isContent(row) && countNumbers(row) > 0)) &&
    !hasWordIn(row, usual[0]);
  while (last + 1 < all.length && mayEnd(all[last + 1])) last++;

  const rows = all.slice(first, last + 1).filter(isContent);
  const isSparse = (count: number, index: number) =>
    separator !== ' ' &&
    header?.headings.at(index)?.text &&
    count > rows.filter((row) => hasWordIn(row, index)).length;
  const indices = tally(rows).flatMap((count, index) =>
    usual.includes(index) || isSparse(count, index) ? index : [],
  );
  const table = {
    preamble: all.slice(0, first),
    rows,
    footer: all.slice(last + 1).filter(isContent),
    columns: indices.map((index) => columnIn(rows, index)),
  };
  return { table, header };
}
