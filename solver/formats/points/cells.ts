// From a line of text to its cells, and from a cell to its number.
import Papa from 'papaparse';
import { lengthUnitNamed } from './length-units.ts';

/** A space stands for any run of spaces and tabs. In a tie the earlier one is taken. */
export const SEPARATORS = [';', '\t', '|', ' ', ','];

export interface NumberCell {
  value: number;
  unit?: string;
  /** Its decimal mark, if it has one. */
  mark?: string;
  /** The mark could as well group thousands, as in 1,250. */
  isAmbiguous: boolean;
}

const NUMBER = /^([-+]?)([\d.][\d.,' ]*?)(?:[ed]([-+]?\d+))? ?([a-zµμ]*)$/i;
const GROUPED = /^[1-9]\d{0,2}([.,' ])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d+)?$/;
const PLAIN = /^(?:\d+(?:\.\d*|,\d+)?|\.\d+)$/;
const LONGEST_NUMBER = 80;

export function numberIn(cell: string): NumberCell | undefined {
  const parts = cell.length <= LONGEST_NUMBER ? NUMBER.exec(cell) : null;
  if (!parts) return undefined;
  const [, sign, digits, exponent, suffix] = parts as (string | undefined)[];
  const unit = lengthUnitNamed(suffix ?? '');
  const grouping = GROUPED.exec(digits ?? '')?.[1];
  const isPlain = PLAIN.test(digits ?? '');
  if (!digits || !(isPlain || grouping) || (suffix && !unit)) return undefined;
  const bare = isPlain || !grouping ? digits : digits.replaceAll(grouping, '');
  const value = Number(`${sign ?? ''}${bare.replace(',', '.')}e${exponent ?? 0}`);
  if (!Number.isFinite(value)) return undefined;
  const isAmbiguous = isPlain && grouping !== undefined && exponent === undefined;
  return { value, unit, mark: /[.,]/.exec(bare)?.[0], isAmbiguous };
}

const unquoted = (cell: string) =>
  cell
    .trim()
    .replace(/^(["'])(.*)\1$/, '$2')
    .trim();

function splitAtSpaces(line: string) {
  const cells: string[] = [];
  // Beside other decimal commas, -,25 is a number that has lost its zero.
  const whole = /\d,\d/.test(line) ? line.replace(/(?<=(?:^|\s)-?),(?=\d)/g, '0,') : line;
  for (const word of whole.match(/"[^"]*"|\S+/g) ?? []) {
    const belongsToLast = lengthUnitNamed(word) && /\d$/.test(cells.at(-1)?.slice(-1) ?? '');
    cells.push(belongsToLast ? `${cells.pop() ?? ''} ${word}` : word);
  }
  return cells;
}

/** Without quotes, padding, or empty cells at the end. */
export function splitLine(line: string, separator: string): string[] {
  const cells =
    separator === ' '
      ? splitAtSpaces(line)
      : line.includes('"')
        ? (Papa.parse<string[]>(line, { delimiter: separator, newline: '\n' }).data.at(0) ?? [])
        : line.split(separator);
  const trimmed = cells.map(unquoted);
  return trimmed.slice(0, trimmed.findLastIndex((cell) => cell !== '') + 1);
}

const LINES_SAMPLED = 200;

/** The separators that turn the most lines into pairs of numbers, with the least left over. */
export function likeliestSeparators(lines: string[], read = numberIn): string[] {
  const stride = Math.ceil(lines.length / LINES_SAMPLED);
  const sample = lines.filter((_, index) => index % stride === 0);
  const scores = SEPARATORS.map((separator) =>
    sample.reduce((score, line) => {
      const cells = splitLine(line, separator).filter((cell) => cell !== '');
      const numbers = cells.filter(read).length;
      return numbers < 2 ? score : score + 1 + numbers / cells.length;
    }, 0),
  );
  const [first, ...others] = SEPARATORS.filter((_, at) => scores[at] === Math.max(...scores));
  // Tabs may pad the columns instead of parting them, which shows only on reading the rows.
  return first === '\t' && others.includes(' ') ? [first, ' '] : [first];
}
