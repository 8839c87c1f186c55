// From a table to its points, in one unit.
import { units } from '../../case/units.ts';
import { chooseColumns, countsRows, type Column } from './columns.ts';
import { findHeader, findStatedUnit, findUnitRow, seemsToMatter, type Header } from './header.ts';
import { quoted, type Findings, type Line } from './lines.ts';
import { badRow, checkDecimalMarks, checkSurroundings, checkWidths } from './row-checks.ts';
import { tableOf, type Row, type Table } from './table.ts';

/** A header further up than this is a title. */
const MOST_HEADER_LINES = 100;

const nameOf = ({ index, heading }: Column) =>
  heading?.text ? quoted(heading.text) : `column ${index + 1}`;

function headerOf({ columns }: Table, above: Line[], separator: string): Header | undefined {
  const width = columns[columns.length - 1].index + 1;
  const header = findHeader(above, separator, width);
  if (header?.headings.length === width || width < 3 || !countsRows(columns[0])) return header;
  // R and pandas leave the column of row numbers without a name.
  const shorter = findHeader(above, separator, width - 1);
  if (shorter?.headings.length !== width - 1) return header;
  return { ...shorter, headings: [{ text: '', role: 'index' }, ...shorter.headings] };
}

function coordinatesOf({ columns }: Table, findings: Findings, header?: Header): Column[] {
  const choice = chooseColumns(
    columns.map((column) => ({ ...column, heading: header?.headings.at(column.index) })),
  );
  const remedy = 'Name the axial and the radial column x and r in a header line.';
  if (!choice) {
    throw findings.error(
      header?.line,
      'no-coordinates',
      'No two columns are x and a radius.',
      remedy,
    );
  }
  const { axial, radial, isGuess } = choice;
  if (radial.heading?.role === 'area') {
    const message = `${nameOf(radial)} is an area, but a radius or a diameter is needed.`;
    throw findings.error(header?.line, 'no-coordinates', message, 'Add a column r, of √(area/π).');
  }
  if (isGuess) {
    const message = `The file was read with ${nameOf(axial)} as x and ${nameOf(radial)} as the radius.`;
    findings.warn(
      header?.line,
      'columns-guessed',
      message,
      `${remedy.slice(0, -1)}, and no others so.`,
    );
  }
  return [axial, radial];
}

/** The unit that a column's values carry themselves, which must be the same in all. */
export function unitInCells(rows: Row[], { index }: Column, findings: Findings, declared?: string) {
  const unit = declared ?? rows.find(({ numbers }) => numbers[index]?.unit)?.numbers[index]?.unit;
  const odd = rows.find(({ numbers }) => (numbers[index]?.unit ?? unit) !== unit);
  if (!odd) return unit;
  const message = `${quoted(odd.cells[index])} is not in ${unit ?? ''}, as the rest of its column is.`;
  throw findings.error(odd.line, 'mixed-units', message, 'Give a column one unit.');
}

function warnOfUnits(
  used: Column[],
  found: (string | undefined)[],
  findings: Findings,
  line?: Line,
) {
  const bare = used.filter((_, at) => !found[at]);
  const divided = bare.find(({ heading }) => heading?.divisor);
  if (divided) {
    const message = `${nameOf(divided)} is a ratio, or in an unknown unit. Its values are taken as lengths.`;
    findings.warn(
      line,
      'not-a-length',
      message,
      'Scale them to m, cm, mm, in or ft if they are not.',
    );
  } else if (bare.length === 1) {
    const message = `${nameOf(bare[0])} names no unit, and is taken to be in ${found.join('')} too.`;
    findings.warn(line, 'unit-assumed', message, 'Name the unit of both columns.');
  }
}

const metresIn = (unit = 'm') => units.get(unit)?.factor ?? 1;

export function readCoordinates(lines: Line[], separator: string, findings: Findings) {
  const whole = tableOf(lines, separator, findings);
  const above = whole.preamble.slice(-MOST_HEADER_LINES).map(({ line }) => line);
  const header = headerOf(whole, above, separator);
  // A printed listing repeats its header on every page.
  const rows = whole.rows.filter(({ line }) => line.text !== header?.line.text);
  const table = { ...whole, rows };
  const used = coordinatesOf(table, findings, header);

  const bad = rows.find(({ numbers }) => used.some(({ index }) => !numbers[index]));
  if (bad) throw badRow(bad, used, findings);
  checkWidths(table, separator, findings, header);
  checkDecimalMarks(rows, used, findings);
  checkSurroundings(table, used, findings, header);
  const unread = header ? undefined : above.findLast(seemsToMatter);
  if (unread) {
    const message = `${quoted(unread.text.trim())} does not have one name for each column, so ${nameOf(used[0])} was taken as x and ${nameOf(used[1])} as the radius.`;
    findings.warn(unread, 'header-skipped', message, 'Part the names as the numbers are parted.');
  }

  const unitRow = findUnitRow(
    above,
    separator,
    Math.max(rows[0].cells.length, header?.headings.length ?? 0),
  );
  const stated = findStatedUnit(above.filter((line) => line !== header?.line));
  const found = used.map(
    (column) =>
      unitInCells(rows, column, findings, column.heading?.unit ?? unitRow.at(column.index)) ??
      stated,
  );
  warnOfUnits(used, found, findings, header?.line);
  const unit = found[0] ?? found[1];
  const toRadius =
    (used[1].heading?.role === 'diameter' ? 0.5 : 1) *
    (metresIn(found[1] ?? unit) / metresIn(unit));
  const [xs, radii] = used.map(({ values }) => values);
  return { points: xs.map((x, at): [number, number] => [x, toRadius * radii[at]]), unit };
}
