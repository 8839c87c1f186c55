// Makes sure that no row is misread or left out without a word.
import type { Column } from './columns.ts';
import type { Header } from './header.ts';
import { quoted, type Findings } from './lines.ts';
import { countNumbers, type Row, type Table } from './table.ts';

const COMMENT_OUT = 'Correct the line, or put # before it to leave it out.';

export function badRow({ line, cells, numbers }: Row, columns: Column[], findings: Findings) {
  const { index } = columns.find((column) => !numbers[column.index]) ?? columns[0];
  const message = cells[index]
    ? `${quoted(cells[index])} in column ${index + 1} is not a number.`
    : `Column ${index + 1} of ${quoted(line.text.trim())} has no value.`;
  return findings.error(line, 'bad-row', message, COMMENT_OUT);
}

/** A number too many or too few shifts the columns, unless empty cells hold its place. */
export function checkWidths(
  { rows, columns }: Table,
  separator: string,
  findings: Findings,
  header?: Header,
) {
  const width = columns[columns.length - 1].index + 1;
  const room = header?.headings.length ?? width;
  const odd = rows.find(
    (row) =>
      row.numbers.slice(room).some(Boolean) ||
      (separator === ' ' && countNumbers(row) !== columns.length) ||
      (!header && row.cells.length < width),
  );
  const isSplitDecimal = ({ cells }: Row) =>
    cells.length > 2 && cells.every((cell) => /^-?\d+$/.test(cell));
  const hasLeadingZero = ({ cells }: Row) => cells.slice(1).some((cell) => /^0\d/.test(cell));
  const looksSplit =
    !header && rows.every(isSplitDecimal) && (width === 4 || rows.some(hasLeadingZero));
  if (separator === ',' && (odd ? isSplitDecimal(odd) && odd.cells.length > room : looksSplit)) {
    const { line } = odd ?? rows[0];
    const message = `In ${quoted(line.text)} commas seem both to part the columns and to mark decimals.`;
    const remedy = 'Use decimal points or semicolons, or name every column in a header.';
    throw findings.error(line, 'ambiguous-number', message, remedy);
  }
  if (!odd) return;
  const expected =
    odd.numbers.slice(room).some(Boolean) && header
      ? `the header names ${room} columns`
      : `most have ${columns.length}`;
  const message = `The row has ${countNumbers(odd)} numbers, where ${expected}.`;
  throw findings.error(odd.line, 'bad-row', message, COMMENT_OUT);
}

/** Beside 0.5, the comma of 1,250 may mark either decimals or thousands. */
export function checkDecimalMarks(rows: Row[], columns: Column[], findings: Findings) {
  const marks = new Set(
    rows.flatMap(({ numbers }) => columns.map(({ index }) => numbers[index]?.mark)),
  );
  if (!marks.has('.') || !marks.has(',')) return;
  const count = (mark: string) =>
    rows.filter(({ numbers }) =>
      columns.some(({ index }) => numbers[index]?.mark === mark && !numbers[index].isAmbiguous),
    ).length;
  const usual = count(',') > count('.') ? ',' : '.';
  for (const { line, cells, numbers } of rows) {
    const odd = columns.find(
      ({ index }) => numbers[index]?.isAmbiguous && numbers[index].mark !== usual,
    );
    if (!odd) continue;
    const message = `The mark in ${quoted(cells[odd.index])} could stand for decimals or for thousands.`;
    const remedy = `Write every number with "${usual}" for decimals, and nothing between thousands.`;
    throw findings.error(line, 'ambiguous-number', message, remedy);
  }
}

export const FAILED_VALUE = /^(?:$|[-+]?(?:nan|inf|n\/?a\b|null|none)|[#*?]|[-+.]*\d)/i;

const isCount = ({ cells }: Row) => cells.length === 1 && /^\d+\.?0?$/.test(cells[0]);

/** Titles and footers are passed over, but not a first or last point with a slip in it. */
export function checkSurroundings(
  table: Table,
  used: Column[],
  findings: Findings,
  header?: Header,
) {
  const { preamble, rows, footer, columns } = table;
  const content = preamble.filter(({ line }) => !line.isComment);
  const count = content.findLast(isCount);
  if (count && Number(count.cells[0]) !== rows.length) {
    const message = `The file announces ${count.cells[0]} points, but lists ${rows.length}.`;
    findings.warn(count.line, 'wrong-count', message, 'Check that none is missing.');
  }
  const above = content.filter(
    (row) => row !== count && row.line.number > (header?.line.number ?? 0),
  );
  const skipped = [...above.slice(header ? 0 : -1), ...footer].filter((row) => {
    const hasNumber = used.some(({ index }) => row.numbers[index]);
    const isDamaged = FAILED_VALUE.test(row.cells.at(columns[0].index) ?? '');
    // Such as "NACA 2412".
    const isName = !isDamaged && /^\s*\p{L}{2,}\s+\d{2,}\s*$/u.test(row.line.text);
    if (!header && above.includes(row) && (isName || row.cells.length > rows[0].cells.length))
      return false;
    if (hasNumber && (isDamaged || (header && above.includes(row))))
      throw badRow(row, used, findings);
    return (
      hasNumber ||
      (row.line.number > rows[0].line.number && !/^\W*(end|eof)\b/i.test(row.line.text))
    );
  });
  if (skipped.length === 0) return;
  const { line } = skipped[0];
  const others = skipped.length > 1 ? `, like ${skipped.length - 1} more after it` : '';
  const message = `${quoted(line.text.trim())} is no point, and was left out${others}.`;
  findings.warn(line, 'line-skipped', message, 'Correct it if it was meant as one.');
}
