// What the lines above a data file's numbers call its columns, and their units.
import { numberIn, splitLine } from '../points/cells.ts';
import { waysToSplit, type Header, type Heading } from '../points/header.ts';
import type { Line } from '../points/lines.ts';
import { unitIn } from './unit-names.ts';

/** A header further above the numbers than this is prose. */
const MOST_HEADER_LINES = 4;

const BRACKETED = [/\[([^[\]]+)\]$/, /\(((?:[^()]|\([^()]*\))+)\)$/];
/** As in "r_mm", "r in mm" and "p / bar". In x/h, u/um and p_in the last word is no unit. */
const SUFFIX = /(?:\sin\s+(\S+)|(?!\/um$)[\s_/,](?!(?:in|min)$)([^\s_]{2,})|(%)|\s\/\s(\S+))$/;

/** What stands in a heading's brackets and is no unit is kept as its `divisor`. */
export function dataHeading(text: string): Heading {
  const plain = text.normalize('NFKC');
  const inBrackets = BRACKETED.map((form) => form.exec(plain)?.[1]).find(Boolean);
  const unit = unitIn(inBrackets ?? SUFFIX.exec(text)?.slice(1).join('') ?? '');
  return { text, unit: unit || undefined, divisor: unit === undefined ? inBrackets : undefined };
}

const unbracketed = (cell: string) => cell.replace(/^[[(](.*)[\])]$/, '$1');

/** With no names above them, single letters such as "h, s" are names themselves. */
function areUnits(cells: string[], isBelowNames: boolean) {
  const known = cells.filter((cell) => unitIn(unbracketed(cell)) !== undefined);
  const isPlain = known.some((cell) => cell.length > 1);
  return known.length === cells.length ? isPlain || isBelowNames : isPlain && isBelowNames;
}

const isName = (cell: string) => cell === '1' || !numberIn(cell);

/** `widths` count the rows' cells: all of them, and those up to the last number. */
function namesIn(line: Line, separator: string, widths: number[], mayBeUnits: boolean) {
  if (/^\s*units?\s*[:=]/i.test(line.text)) return undefined;
  const own = separator === ' ' ? [] : splitLine(line.text, separator);
  const isProse = line.isComment && line.text.includes(', ') && !widths.includes(own.length);
  // A row of units ends early if its last columns have none.
  const isShortUnits = mayBeUnits && !line.isComment && areUnits(own, false);
  if (own.every(isName) && !isProse && (own.length >= Math.min(...widths) || isShortUnits))
    return own;
  // Split in another way, the names of such a line would land on the wrong columns.
  if (own.length > 1 && separator !== '\t' && !line.isComment) return undefined;
  const ways = waysToSplit(line.text, separator).filter((cells) => cells.every(isName));
  return widths.map((width) => ways.find(({ length }) => length === width)).find(Boolean);
}

/** The nearest line with a name for each column, with the units of any row below it. */
export function findDataHeader(preamble: Line[], separator: string, widths: number[]) {
  const rows = preamble.slice(-MOST_HEADER_LINES).flatMap((line, n) => {
    const cells = namesIn(line, separator, widths, n > 0);
    return cells ? [{ line, cells }] : [];
  });
  const last = rows.at(-1);
  if (!last) return undefined;
  // A 1 may stand for no unit, but is no name.
  if (last.cells.includes('1') && !areUnits(last.cells, rows.length > 1)) return undefined;
  const units = areUnits(last.cells, rows.length > 1) ? last.cells : [];
  const names = units.length > 0 ? (rows.at(-2)?.cells ?? units.map(() => '')) : last.cells;
  const headings = names.map((name, n) => {
    const unit = unbracketed(units.at(n) ?? '');
    const own = dataHeading(name);
    return own.unit || unitIn(unit) === '' ? own : dataHeading(`${name} (${unit})`.trim());
  });
  return { line: last.line, headings } satisfies Header;
}
