// The two columns of a data file that a table takes.
import { counted } from '../../case/display.ts';
import type { Pair } from '../../case/points-setting.ts';
import type { TableSettings } from '../../case/tables/schema.ts';
import type { Listing } from '../../case/tables/table.ts';
import type { Column } from '../points/columns.ts';
import { unitInCells } from '../points/coordinates.ts';
import { findStatedUnit } from '../points/header.ts';
import { Findings, quoted } from '../points/lines.ts';
import { badRow, checkDecimalMarks, checkSurroundings, checkWidths } from '../points/row-checks.ts';
import type { Row } from '../points/table.ts';
import { columnsOf, readDataFile, type DataPart } from './data-file.ts';

const MOST_LISTED = 12;

const listed = (items: string[]) =>
  items.slice(0, MOST_LISTED).join(', ') + (items.length > MOST_LISTED ? ', …' : '.');

/** With a filter, the rows of all parts are searched. */
function chosenParts(parts: DataPart[], { part, filterColumn }: TableSettings, findings: Findings) {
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
function columnOf(part: DataPart, choice: string, findings: Findings): Column {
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

function readPart(part: DataPart, separator: string, settings: TableSettings, findings: Findings) {
  const { table, header } = part;
  const { argumentColumn, valueColumn, filterColumn, filterValue } = settings;
  const used = [argumentColumn, valueColumn].map((choice) => columnOf(part, choice, findings));
  const filter = filterColumn === undefined ? undefined : columnOf(part, filterColumn, findings);
  const isWanted = (row: Row) => {
    if (!filter) return true;
    if (!row.numbers[filter.index]) throw badRow(row, [filter], findings);
    return row.numbers[filter.index]?.value === filterValue;
  };
  // In a spreadsheet, one pair of columns may end before another.
  const rows = table.rows.filter(
    (row) => isWanted(row) && used.some(({ index }) => row.cells[index]),
  );
  if (rows.length > 0) {
    const bad = rows.find(({ numbers }) => used.some(({ index }) => !numbers[index]));
    if (bad) throw badRow(bad, used, findings);
    checkWidths({ ...table, rows }, separator, findings, header);
    checkDecimalMarks(rows, used, findings);
    checkSurroundings(table, used, findings, header);
  }
  return { part, rows, used, filter };
}

type Reading = ReturnType<typeof readPart>;

/** A unit that the file names, and that cannot be given to a column, must not pass for SI unnoticed. */
function unitsOf({ part, rows, used }: Reading, settings: TableSettings, findings: Findings) {
  const given = [settings.argumentUnit, settings.valueUnit];
  const units = used.map((column) => unitInCells(rows, column, findings, column.heading?.unit));
  const remedy = 'Give the table the unit or scale of the column, which is 1 for SI.';
  const { header, table } = part;
  used.forEach(({ heading }, n) => {
    if ((given[n] ?? units[n]) !== undefined || !heading?.divisor) return;
    const message = `${quoted(heading.text)} names no unit that Plenum knows, so its numbers are taken as SI.`;
    findings.warn(header?.line, 'unknown-unit', message, remedy);
  });
  const titles = table.preamble.map(({ line }) => line).filter((line) => line !== header?.line);
  const stated = findStatedUnit(titles);
  if (stated && stated !== 'm' && [...given, ...units].every((unit) => unit === undefined)) {
    const message = `The file speaks of ${stated} but not for which column, so its numbers are taken as SI.`;
    findings.warn(undefined, 'unknown-unit', message, remedy);
  }
  return units;
}

/** Throws an InputError. */
export function readListing(bytes: Uint8Array, fileName: string, settings: TableSettings): Listing {
  const findings = new Findings(fileName);
  const { separator, parts } = readDataFile(bytes, fileName);
  const readings = chosenParts(parts, settings, findings).map((part) =>
    readPart(part, separator, settings, findings),
  );
  const first = readings.find(({ rows }) => rows.length > 0);
  if (!first) {
    const values = [...new Set(readings.flatMap(({ filter }) => filter?.values ?? []))];
    const { filterColumn = '', filterValue } = settings;
    const message =
      filterValue === undefined
        ? 'The filter has no value.'
        : `No row has ${filterValue} in column ${filterColumn}.`;
    const remedy = `Set the filter value to one of ${listed(values.map(String))}`;
    throw findings.error(undefined, 'no-rows', message, remedy);
  }
  const lines = readings.flatMap(({ rows }) => rows.map(({ line }) => line.number));
  return {
    points: readings.flatMap(({ rows, used }) =>
      rows.map(({ numbers }) => used.map(({ index }) => numbers[index]?.value ?? NaN) as Pair),
    ),
    placeOf: (index) => `${fileName}, line ${lines[index]}`,
    units: unitsOf(first, settings, findings),
    warnings: findings.warnings,
  };
}
