// What a cell of a data file holds: a number as a spreadsheet or a logger shows it, a gap, or a word.
import { numberIn, type NumberCell } from '../points/cells.ts';
import { unitIn } from './unit-names.ts';

/** Blank, or what a program writes where it has no value. */
const GAP =
  /^(?:[-—.?*]*|#.*|[-+]?(?:nan|inf|infinity|∞)|n[/.]?[adv]\.?|null|none|err(?:or|:\d+)?|-?1\.#\w+)$/i;

export const isGap = (cell = '') => GAP.test(cell);

const LONGEST_VALUE = 80;
const WITH_UNIT = /^(.*?[\d.]) ?((?![ed][-+]?\d)[\p{L}°%].*)$/iu;
const CLOCK = /^(?:(\d{4})-(\d\d)-(\d\d)[ T])?(\d+):([0-5]\d):([0-5]\d(?:[.,]\d+)?)Z?$/;

/** In seconds. One with a date counts from 1970. */
function clockIn(cell: string): NumberCell | undefined {
  const parts = CLOCK.exec(cell)?.slice(1) as (string | undefined)[] | undefined;
  if (!parts) return undefined;
  const [year, month, day, hours, minutes, seconds] = parts.map((part) =>
    Number(part?.replace(',', '.')),
  );
  const midnight = Date.UTC(year, month - 1, day) / 1000 || 0;
  return { value: midnight + 3600 * hours + 60 * minutes + seconds, unit: 's', isAmbiguous: false };
}

export const isClock = (cell = '') => CLOCK.test(cell);

/** Without what only formats it, such as an accountant's brackets or the marks that keep it text. */
const bare = (cell: string) =>
  cell
    .normalize('NFKC')
    .replace(/^="(.*)"$|^'/, '$1')
    .replace(/^\(([\d.,' ]+%?)\)$|^([\d.,' ]+)-$/, '-$1$2')
    .replace(
      /^([-+]?) ?(,(?=\d))?/,
      (_, sign: string, comma?: string) => sign + (comma ? '0,' : ''),
    )
    .replaceAll('’', "'");

export function valueIn(cell: string): NumberCell | undefined {
  const plain = numberIn(cell);
  if (plain || cell.length > LONGEST_VALUE || !/\p{Nd}/u.test(cell)) return plain;
  const text = bare(cell);
  const [, digits = '', suffix = ''] = WITH_UNIT.exec(text) ?? [];
  const number = numberIn(digits);
  const unit = number && unitIn(suffix);
  return number && unit ? { ...number, unit } : (numberIn(text) ?? clockIn(text));
}
