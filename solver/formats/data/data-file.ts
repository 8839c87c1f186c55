// A text file of columns of numbers, such as a measured profile, in its sets of rows.
import { InputError } from '../../case/problem.ts';
import type { DataFileOutline } from '../../case/tables/table.ts';
import { LARGEST_POINT_LIST } from '../point-list.ts';
import { likeliestSeparators, SEPARATORS } from '../points/cells.ts';
import { countsRows } from '../points/columns.ts';
import type { Header } from '../points/header.ts';
import { Findings, linesOf, type Line } from '../points/lines.ts';
import { FAILED_VALUE } from '../points/row-checks.ts';
import { tableOf, type Row, type Table } from '../points/table.ts';
import { tecplotZones } from '../points/tecplot.ts';
import { decodeText } from '../text.ts';
import { dataHeading, findDataHeader } from './headings.ts';

export interface DataPart {
  title: string;
  table: Table;
  header?: Header;
}

export interface DataFile {
  separator: string;
  parts: DataPart[];
}

const LIST_POINTS = 'List an argument and its value on each line, such as 0.05, 12.';

function headerOf({ preamble, columns }: Table, separator: string): Header | undefined {
  const above = preamble.map(({ line }) => line);
  const width = columns[columns.length - 1].index + 1;
  const header = findDataHeader(above, separator, width);
  if (header || width < 3 || !countsRows(columns[0])) return header;
  // R leaves the column of row numbers without a name.
  const shorter = findDataHeader(above, separator, width - 1);
  return shorter && { ...shorter, headings: [{ text: '' }, ...shorter.headings] };
}

/** Words between the rows start another set. A row with a slip in it does not. */
function setsOf({ rows, columns }: Table, header?: Header): { above: Row[]; rows: Row[] }[] {
  const leading = columns.slice(0, 2).map(({ index }) => index);
  const isWords = ({ numbers, cells }: Row) =>
    leading.every((index) => !numbers[index]) && !FAILED_VALUE.test(cells.find(Boolean) ?? '');
  const sets = [{ above: [] as Row[], rows: [] as Row[] }];
  // A printed listing repeats its header on every page.
  for (const row of rows.filter(({ line }) => line.text !== header?.line.text)) {
    if (isWords(row) && sets[sets.length - 1].rows.length > 0) sets.push({ above: [], rows: [] });
    sets[sets.length - 1][isWords(row) ? 'above' : 'rows'].push(row);
  }
  return sets;
}

const linesIn = (rows: Row[]) => rows.map(({ line }) => line);

const rangeOf = ({ rows }: Table) =>
  `lines ${rows[0].line.number} to ${rows[rows.length - 1].line.number}`;

function partsOf(lines: Line[], separator: string, findings: Findings): DataPart[] {
  const whole = tableOf(lines, separator, findings, LIST_POINTS);
  const shared = headerOf(whole, separator);
  return setsOf(whole, shared).map(({ above, rows }, n, sets) => {
    const around = [
      n === 0 ? whole.preamble : above,
      rows,
      n === sets.length - 1 ? whole.footer : [],
    ];
    const table = tableOf(linesIn(around.flat()), separator, findings, LIST_POINTS);
    return {
      title: rangeOf(table),
      table,
      header: n === 0 ? shared : (headerOf(table, separator) ?? shared),
    };
  });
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
    const table = tableOf(spaced, ' ', findings, LIST_POINTS);
    return { title: title || rangeOf(table), table, header };
  });
  return { separator: ' ', parts };
}

function parse(bytes: Uint8Array, fileName: string): DataFile {
  const findings = new Findings(fileName);
  if (bytes.length > LARGEST_POINT_LIST) {
    const message = `The file is over ${LARGEST_POINT_LIST / 1e6} MB, too large for a table.`;
    throw findings.error(undefined, 'too-large', message, 'Save only the columns that you need.');
  }
  const text = decodeText(bytes, fileName);
  const lines = linesOf(text, findings);
  const declared = /^"?sep=(.)/i.exec(text)?.[1] ?? '';
  const content = lines.filter(({ isComment }) => !isComment).map((line) => line.text);
  const likely = SEPARATORS.includes(declared) ? [declared] : likeliestSeparators(content);
  // Tabs that only pad the columns leave empty cells in some rows and not in others.
  const isPadded =
    likely.length > 1 && content.some((line) => /^\t+[-\d.]|\d\t\t+[-\d.]/.test(line));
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
