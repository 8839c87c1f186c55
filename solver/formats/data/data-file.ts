// A text file of columns of numbers, such as a measured profile, in its sets of rows.
import { InputError } from '../../case/problem.ts';
import type { DataFileOutline } from '../../case/tables/table.ts';
import { LARGEST_POINT_LIST } from '../point-list.ts';
import { likeliestSeparators, SEPARATORS, splitLine } from '../points/cells.ts';
import { Findings, linesOf, type Line } from '../points/lines.ts';
import type { Row, Table } from '../points/table.ts';
import { tecplotZones } from '../points/tecplot.ts';
import { decodeText } from '../text.ts';
import { dataHeading } from './headings.ts';
import { hasWordIn, headedTableOf, rowsOf, type HeadedTable } from './rows.ts';
import { valueIn } from './values.ts';

export interface DataPart extends HeadedTable {
  title: string;
}

export interface DataFile {
  separator: string;
  parts: DataPart[];
}

/** After a number or a space. A percent sign, a #N/A and the # of "Run #3" start none. */
const REMARK =
  /(?<=\d\s+)(?:!|\/\/|#(?![A-ZÄÖÜ/0]{2,8}\b|[#\d])|% *\p{L}).*|(?<= )(?:[#!%]|\/\/) +\p{L}[^;,\t]*$/u;

/** Words between the rows start another set. A row with a slip or a gap in it does not. */
function setsOf({ table: { rows, columns }, header }: HeadedTable, separator: string) {
  const leading = columns.slice(0, 2).map(({ index }) => index);
  const isWords = (row: Row) =>
    leading.every((index) => !row.numbers[index]) &&
    (leading.some((index) => hasWordIn(row, index) && !/^[-+.]*\d/.test(row.cells[index])) ||
      (!row.line.text.includes(separator) && hasWordIn(row, 0) && leading[0] > 0));
  const sets = [{ above: [] as Row[], rows: [] as Row[] }];
  // A printed listing repeats its header on every page.
  for (const row of rows.filter(({ line }) => line.text !== header?.line.text)) {
    if (isWords(row) && sets[sets.length - 1].rows.length > 0) sets.push({ above: [], rows: [] });
    sets[sets.length - 1][isWords(row) ? 'above' : 'rows'].push(row);
  }
  return sets;
}

const rangeOf = ({ rows }: Table) =>
  `lines ${rows[0].line.number} to ${rows[rows.length - 1].line.number}`;

function partsOf(lines: Line[], separator: string, findings: Findings): DataPart[] {
  const whole = headedTableOf(rowsOf(lines, separator), separator, findings);
  const { preamble, footer } = whole.table;
  const sets = setsOf(whole, separator);
  const parts =
    sets.length === 1
      ? [{ ...whole, table: { ...whole.table, rows: sets[0].rows } }]
      : sets.map(({ above, rows }, n) => {
          const around = [n === 0 ? preamble : above, rows, n === sets.length - 1 ? footer : []];
          return headedTableOf(around.flat(), separator, findings, whole.header);
        });
  return parts.map((part) => ({ ...part, title: rangeOf(part.table) }));
}

function tecplotFile(lines: Line[], findings: Findings): DataFile | undefined {
  const found = tecplotZones(lines, findings);
  if (!found || found.zones.length === 0) return undefined;
  const header = {
    line: found.line,
    headings: found.names.map((name) => dataHeading(name.replaceAll('"', ''))),
  };
  const parts = found.zones.map(({ title, rows }) => {
    const spaced = rows().map((row) => ({ ...row, text: row.text.replaceAll(',', ' ') }));
    const { table } = headedTableOf(rowsOf(spaced, ' '), ' ', findings);
    return { title: title || rangeOf(table), table, header };
  });
  return { separator: ' ', parts };
}

function hasPadding(lines: string[]): boolean {
  if (!lines.some((line) => /^\t+[-\d.]|\d\t\t+[-\d.]/.test(line))) return false;
  const filled = lines.map((line) => splitLine(line, '\t').filter(valueIn).length);
  return new Set(filled.filter((count) => count > 0)).size === 1;
}

function parse(bytes: Uint8Array, fileName: string): DataFile {
  const findings = new Findings(fileName);
  if (bytes.length > LARGEST_POINT_LIST) {
    const message = `The file is over ${LARGEST_POINT_LIST / 1e6} MB, too large for a table.`;
    throw findings.error(undefined, 'too-large', message, 'Save only the columns that you need.');
  }
  const text = decodeText(bytes, fileName);
  const lines = linesOf(text, findings, REMARK);
  const declared = /^"?sep=(.)/i.exec(text)?.[1] ?? '';
  const content = lines.filter(({ isComment }) => !isComment).map((line) => line.text);
  const likely = SEPARATORS.includes(declared) ? [declared] : likeliestSeparators(content, valueIn);
  // Tabs that only pad the columns leave empty cells in some rows and not in others. A spreadsheet's
  // gaps do so too, but they also change how many numbers a row has.
  const isPadded = likely.length > 1 && hasPadding(content);
  const separator = likely[isPadded ? 1 : 0];
  return tecplotFile(lines, findings) ?? { separator, parts: partsOf(lines, separator, findings) };
}

/** Every check of a case reads its tables, and a file never changes. */
const parsed = new WeakMap<Uint8Array, DataFile>();

/** Throws an InputError. */
export function readDataFile(bytes: Uint8Array, fileName: string): DataFile {
  const file = parsed.get(bytes) ?? parse(bytes, fileName);
  parsed.set(bytes, file);
  return file;
}

export const columnsOf = ({ table, header }: DataPart): DataFileOutline['columns'] =>
  table.columns.map(({ index }) => ({ index, heading: header?.headings.at(index)?.text }));

/** Nothing for a file that cannot be read, which the case check reports. */
export function outlineOfDataFile(
  bytes: Uint8Array,
  fileName: string,
): DataFileOutline | undefined {
  try {
    const { parts } = readDataFile(bytes, fileName);
    return { columns: columnsOf(parts[0]), parts: parts.map(({ title }) => title) };
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
