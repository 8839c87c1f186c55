// Rows that are no points, or whose cells may have slipped into other columns.
import type { Column } from '../points/columns.ts';
import { quoted, type Findings } from '../points/lines.ts';
import { badRow, checkWidths } from '../points/row-checks.ts';
import type { Row } from '../points/table.ts';
import type { DataPart } from './data-file.ts';
import { hasWordIn } from './rows.ts';

export function warnOfWords(rows: Row[], used: Column[], findings: Findings) {
  const spoilt = rows.filter((row) => used.some(({ index }) => hasWordIn(row, index)));
  if (spoilt.length === 0) return;
  const worded = used.filter(({ index }) => hasWordIn(spoilt[0], index));
  const [{ message }] = badRow(spoilt[0], worded, findings).problems;
  const others = spoilt.length > 1 ? `, like ${spoilt.length - 1} more after it` : '';
  const told = `${message} The row was left out${others}.`;
  findings.warn(spoilt[0].line, 'line-skipped', told, 'Correct it if it was meant as a point.');
}

const SUMMARY = /^(?:(?:grand )?totals?|sum(?:me)?|mean|average|avg|mittelwert|moyenne|gesamt):?$/i;

/** A spreadsheet's totals stand under its rows, and only their label tells them apart. */
export function withoutSummaries(rows: Row[], findings: Findings): Row[] {
  const isSummary = ({ cells }: Row) => cells.some((cell) => SUMMARY.test(cell));
  const end = rows.findLastIndex((row) => !isSummary(row)) + 1;
  if (end === rows.length || rows.findIndex(isSummary) < end || end === 0) return rows;
  const { line } = rows[end];
  const message = `${quoted(line.text.trim())} sums up the rows above it, and was left out.`;
  findings.warn(line, 'line-skipped', message, 'Give it another label if it is a point.');
  return rows.slice(0, end);
}

/** Between spaces, a word holds the place of a number as an empty cell does elsewhere. */
export function checkAlignment(
  { table, header }: DataPart,
  rows: Row[],
  separator: string,
  findings: Findings,
) {
  const width = table.columns[table.columns.length - 1].index + 1;
  const isHeld = (row: Row) =>
    !row.numbers.slice(width).some(Boolean) &&
    (separator === ' '
      ? row.cells.length === width && table.columns.length === width
      : row.cells.length < width && row.line.text.split(separator).length >= width);
  const doubtful = rows.filter((row) => !isHeld(row));
  if (doubtful.length > 0) checkWidths({ ...table, rows: doubtful }, separator, findings, header);
}
