// The set of rows and the columns that a user has named.
import { counted } from '../../case/display.ts';
import type { ColumnChoice } from '../../case/tables/source.ts';
import type { Column } from '../points/columns.ts';
import { quoted, type Findings } from '../points/lines.ts';
import { columnsOf, type DataPart } from './data-file.ts';

const MOST_LISTED = 12;

export const listed = (items: string[]) =>
  items.slice(0, MOST_LISTED).join(', ') + (items.length > MOST_LISTED ? ', …' : '.');

/** With a filter, the rows of all parts are searched. */
export function chosenParts(
  parts: DataPart[],
  { part, filterColumn }: ColumnChoice,
  findings: Findings,
) {
  if (part === undefined && (parts.length === 1 || filterColumn !== undefined)) return parts;
  if (part !== undefined && part <= parts.length) return [parts[part - 1]];
  const sets = `The file has ${counted(parts.length, 'set')} of rows`;
  const remedy = `Choose the part: ${listed(parts.map(({ title }, n) => `${n + 1} (${title})`))}`;
  if (part !== undefined)
    throw findings.error(undefined, 'no-part', `${sets}, and no part ${part}.`, remedy);
  const { preamble, rows } = parts[1].table;
  const { line } = preamble.at(0) ?? rows[0];
  const joining = preamble.length > 0 ? ' To join them, put # before the lines between them.' : '';
  throw findings.error(line, 'several-parts', `${sets}; the second starts here.`, remedy + joining);
}

const comparable = (text = '') => text.replace(/\s+/g, '');

/** By its number, or by its heading with or without the unit. */
export function columnOf(part: DataPart, choice: string, findings: Findings): Column {
  const { table, header } = part;
  const columns = table.columns.map((each) => ({
    ...each,
    heading: header?.headings.at(each.index),
  }));
  const wanted = comparable(choice);
  const tests: ((name: string) => boolean)[] = [
    (name) => name === wanted,
    (name) => name.replace(/[[(].*/, '') === wanted,
    (name) => name.replace(/[[(].*/, '').toLowerCase() === wanted.toLowerCase(),
  ];
  const found = /^\d+$/.test(wanted)
    ? columns.filter(({ index }) => index + 1 === Number(wanted))
    : tests
        .map((test) => columns.filter(({ heading }) => heading && test(comparable(heading.text))))
        .find(({ length }) => length > 0);
  if (found?.length === 1) return found[0];
  const offered = columnsOf(part).map(({ index, heading }) =>
    heading ? `${index + 1} ${quoted(heading)}` : String(index + 1),
  );
  const message = found?.length
    ? `Several columns are called ${quoted(choice)}.`
    : `The file has no column ${quoted(choice)} of numbers.`;
  const { line } = header ?? table.rows[0];
  throw findings.error(line, 'no-column', message, `Use one of the numbers ${listed(offered)}`);
}
