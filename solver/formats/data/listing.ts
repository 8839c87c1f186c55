// The two columns of a data file that a table or a plot takes.
import type { Pair } from '../../case/points-setting.ts';
import { attempted, type Problem } from '../../case/problem.ts';
import type { ColumnChoice } from '../../case/tables/source.ts';
import type { Listing } from '../../case/tables/table.ts';
import type { Column } from '../points/columns.ts';
import { unitInCells } from '../points/coordinates.ts';
import { findStatedUnit } from '../points/header.ts';
import { Findings, quoted } from '../points/lines.ts';
import { badRow, checkSurroundings } from '../points/row-checks.ts';
import type { Row } from '../points/table.ts';
import { chosenParts, columnOf, listed } from './choosing.ts';
import { numbersOf } from './column-numbers.ts';
import { readDataFile, type DataPart } from './data-file.ts';
import { checkAlignment, warnOfWords, withoutSummaries } from './row-faults.ts';

/** A table must have every value, and measurements may have gaps. */
type Purpose = 'table' | 'measurements';

function readPart(
  part: DataPart,
  separator: string,
  settings: ColumnChoice,
  findings: Findings,
  purpose: Purpose,
) {
  const { table, header } = part;
  const { argumentColumn, valueColumn, filterColumn, filterValue, decimalMark } = settings;
  const used = [argumentColumn, valueColumn].map((choice) => columnOf(part, choice, findings));
  const filter = filterColumn === undefined ? undefined : columnOf(part, filterColumn, findings);
  const readerOf = ({ index }: Column) => {
    const { read, doubt } = numbersOf(table.rows, index, { separator, decimalMark }, findings);
    if (doubt && purpose === 'measurements') throw doubt;
    for (const problem of doubt?.problems ?? []) {
      const message = `${problem.message} It is taken for decimals.`;
      findings.warnings.push({ ...problem, message, severity: 'warning' });
    }
    return read;
  };
  const readFilter = filter && readerOf(filter);
  const isWanted = (row: Row) => {
    if (filter && !row.numbers[filter.index] && purpose === 'table')
      throw badRow(row, [filter], findings);
    return !readFilter || readFilter(row) === filterValue;
  };
  // In a spreadsheet, one pair of columns may end before another.
  const wanted = withoutSummaries(table.rows, findings).filter(
    (row) => isWanted(row) && used.some(({ index }) => row.cells[index]),
  );
  const isWhole = ({ numbers }: Row) => used.every(({ index }) => numbers[index]);
  const bad = wanted.find((row) => !isWhole(row));
  if (bad && purpose === 'table') throw badRow(bad, used, findings);
  const rows = wanted.filter(isWhole);
  warnOfWords(wanted, used, findings);
  if (rows.length > 0) {
    checkAlignment(part, rows, separator, findings);
    const check = () => {
      checkSurroundings(table, used, findings, header);
    };
    const faults: Problem[] = [];
    if (purpose === 'table') check();
    else attempted(check, faults);
    findings.warnings.push(...faults.map((fault): Problem => ({ ...fault, severity: 'warning' })));
  }
  const readers = used.map(readerOf);
  const points = rows.map((row) => readers.map((read) => read(row)) as Pair);
  return { part, rows, points, used, filter, gaps: wanted.length - rows.length };
}

type Reading = ReturnType<typeof readPart>;

/** A unit that the file names, and that cannot be given to a column, must not pass for SI unnoticed. */
function unitsOf({ part, rows, used }: Reading, settings: ColumnChoice, findings: Findings) {
  const given = [settings.argumentUnit, settings.valueUnit];
  const units = used.map((column) => unitInCells(rows, column, findings, column.heading?.unit));
  const remedy = 'Give the unit or scale of the column, which is 1 for SI.';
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

function read(bytes: Uint8Array, fileName: string, settings: ColumnChoice, purpose: Purpose) {
  const findings = new Findings(fileName);
  const { separator, parts } = readDataFile(bytes, fileName);
  const readings = chosenParts(parts, settings, findings).map((part) =>
    readPart(part, separator, settings, findings, purpose),
  );
  const first = readings.find(({ rows }) => rows.length > 0);
  if (!first && settings.filterColumn === undefined) {
    const message = `No row has a number in both column ${settings.argumentColumn} and column ${settings.valueColumn}.`;
    throw findings.error(undefined, 'no-pairs', message, 'Choose other columns.');
  }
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
    points: readings.flatMap(({ points }) => points),
    gaps: readings.reduce((sum, { gaps }) => sum + gaps, 0),
    placeOf: (index: number) => `${fileName}, line ${lines[index]}`,
    units: unitsOf(first, settings, findings),
    warnings: findings.warnings,
  };
}

/** Throws an InputError. */
export const readListing = (bytes: Uint8Array, fileName: string, choice: ColumnChoice): Listing =>
  read(bytes, fileName, choice, 'table');

/** Leaves out the rows that lack one of the two numbers, and counts them. Throws an InputError. */
export const readMeasurements = (bytes: Uint8Array, fileName: string, choice: ColumnChoice) =>
  read(bytes, fileName, choice, 'measurements');
