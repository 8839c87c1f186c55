// What the lines above a data file's numbers call its columns, and their units.
import { ValueError } from '../../case/problem.ts';
import { parseUnit } from '../../case/unit-parser.ts';
import { numberIn } from '../points/cells.ts';
import { waysToSplit, type Header, type Heading } from '../points/header.ts';
import { lengthUnitNamed } from '../points/length-units.ts';
import type { Line } from '../points/lines.ts';

/** A header further above the numbers than this is prose. */
const MOST_HEADER_LINES = 4;

const BRACKETED = /^(.*?)\s*[[(](.+)[\])]$/;
/** As in "r_mm", "r in mm" and "p / bar". In x/h, u/um and p_in the last word is no unit. */
const SUFFIX = /(?:\sin\s+(\S+)|(?!\/um$)[\s_/,](?!(?:in|min)$)([^\s_]{2,}))$/;

function unitIn(text: string): string | undefined {
  const bare = text.trim();
  if (/^[-–1]?$/.test(bare)) return '';
  try {
    parseUnit(bare);
    return bare;
  } catch (error) {
    if (!(error instanceof ValueError)) throw error;
    return lengthUnitNamed(bare);
  }
}

/** What stands in a heading's brackets and is no unit is kept as its `divisor`. */
export function dataHeading(text: string): Heading {
  const inBrackets = BRACKETED.exec(text.normalize('NFKC'))?.[2];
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

/** The nearest line with a name for each column, with the units of any row below it. */
export function findDataHeader(preamble: Line[], separator: string, width: number) {
  const rows = preamble.slice(-MOST_HEADER_LINES).flatMap((line) => {
    if (/^\s*units?\s*[:=]/i.test(line.text)) return [];
    const ways = waysToSplit(line.text, separator).filter((cells) => !cells.some(numberIn));
    const isLikeRows = separator !== ' ' && !line.isComment;
    const cells =
      ways.find(({ length }) => length === width) ??
      ways.find(({ length }, way) => isLikeRows && way === 0 && length > width);
    return cells ? [{ line, cells }] : [];
  });
  const last = rows.at(-1);
  if (!last) return undefined;
  const units = areUnits(last.cells, rows.length > 1) ? last.cells : [];
  const names = units.length > 0 ? (rows.at(-2)?.cells ?? units.map(() => '')) : last.cells;
  const headings = names.map((name, n) => {
    const unit = unbracketed(units.at(n) ?? '');
    const own = dataHeading(name);
    return own.unit || unitIn(unit) === '' ? own : dataHeading(`${name} (${unit})`.trim());
  });
  return { line: last.line, headings } satisfies Header;
}
