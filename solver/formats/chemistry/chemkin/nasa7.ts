// CHEMKIN's thermodynamic entries: a line in fixed columns, then three lines of coefficients.
import { elementSymbol } from '../../../chemistry/elements.ts';
import { checkedFit, fromNasa7, type ThermoEntry } from '../fits.ts';
import { numberAt, numbersIn } from '../numbers.ts';
import { checkLength, faultIn, firstWord, readAt, type Line } from '../source.ts';

const NAME_WIDTH = 18;
const FIELD_WIDTH = 15;
const USUAL_MIDDLE = 1000;

const holdsCoefficients = ({ text }: Line) => /^\s*[+-]?\d*\.\d{3}/.test(text);

/** From pairs of a symbol and a count. Nothing if one cannot be read. */
export function elementsOf(pairs: string[][]): Map<string, number> | undefined {
  const elements = new Map<string, number>();
  for (const [written, typed] of pairs) {
    const symbol = elementSymbol(written.trim());
    const count = typed.trim() ? numberAt(typed, 0, typed.length) : 0;
    if (/^0*$/.test(symbol) && !count) continue;
    if (!/^[A-Z][a-z]*$/.test(symbol) || Number.isNaN(count)) return undefined;
    if (count !== 0) elements.set(symbol, (elements.get(symbol) ?? 0) + count);
  }
  return elements;
}

/** Low, high and middle. Blank ones are those that the block begins with. */
function temperaturesOf(text: string, usual: number[], end: number): number[] {
  const columns = [45, 55, 65, end];
  const fixed = usual.map((value, n) =>
    text.slice(columns[n], columns[n + 1]).trim()
      ? numberAt(text, columns[n], columns[n + 1])
      : value,
  );
  const free = numbersIn(text.slice(45, end));
  return free?.length === 3 ? free : fixed;
}

function readHeading(text: string, more: Line | undefined, usual: number[]) {
  const hasFifth = /[a-z]/i.test(text.charAt(73));
  const pairs = [24, 29, 34, 39, ...(hasFifth ? [73] : [])].map((start) => [
    text.slice(start, start + 2),
    text.slice(start + 2, start + 5),
  ]);
  const further = [...(more?.text.matchAll(/([a-z]+)\s*(\S+)/gi) ?? [])].map((all) => all.slice(1));
  const elements = elementsOf(more ? further : pairs);
  const temperatures = temperaturesOf(text, usual, hasFifth ? 73 : 78);
  if (!elements?.size || temperatures.some(Number.isNaN)) return undefined;
  return { elements, temperatures, isGas: !/[SLC]/i.test(text.charAt(44)) };
}

/** In their columns, or else wherever they stand. More may follow, such as the line's number. */
export function coefficientsOn(line: Line, name: string, count: number, width: number): number[] {
  checkLength(line);
  const fixed = Array.from({ length: count }, (_, n) =>
    numberAt(line.text, n * width, (n + 1) * width),
  );
  const isCut = /[\d.]/.test(line.text.charAt(count * width)) && line.text.length < 80;
  if (!isCut && !fixed.some(Number.isNaN)) return fixed;
  const free = numbersIn(line.text.replace(/\s[2-4]$/, ''));
  if (free && free.length >= count && free.length <= 5) return free.slice(0, count);
  const message = `The data of ${name} need ${count} numbers on this line.`;
  throw faultIn(line, 'bad-thermo', message, `Give each ${width} columns.`);
}

function readEntry(name: string, [first, ...rest]: Line[], usual: number[]): ThermoEntry {
  for (const line of [first, ...rest]) checkLength(line);
  const more = first.text.endsWith('&') ? rest.shift() : undefined;
  const heading =
    readHeading(first.text, more, usual) ?? readHeading(first.text.trimStart(), more, usual);
  if (!heading) {
    const remedy = 'Put the elements in columns 25 to 44, and the temperatures in 46 to 73.';
    throw faultIn(first, 'bad-thermo', `The first line of ${name} cannot be read.`, remedy);
  }
  if (rest.length < 3) {
    const message = `The data of ${name} have ${rest.length} of their 3 lines of coefficients.`;
    throw faultIn(rest.at(-1) ?? first, 'bad-thermo', message, 'Restore the line after this one.');
  }
  const a = [5, 5, 4].flatMap((count, n) => coefficientsOn(rest[n], name, count, FIELD_WIDTH));
  const { elements, isGas, temperatures } = heading;
  const [low, high] = temperatures;
  const middle = Math.min(Math.max(temperatures[2] || usual[2], low), high);
  const ranges = [
    { from: low, to: middle, coefficients: fromNasa7(a.slice(7)) },
    { from: middle, to: high, coefficients: fromNasa7(a.slice(0, 7)) },
  ];
  return { elements, isGas, thermo: readAt(first, 'bad-thermo', () => checkedFit(name, ranges)) };
}

/** A name that fills its columns runs into the date after it. */
function nameOn({ text }: Line): string {
  const word = firstWord(text);
  return word.length > 24 ? word.slice(0, NAME_WIDTH) : word;
}

export function nasa7Entries(lines: readonly Line[]): [string, () => ThermoEntry][] {
  const given = lines.slice(0, 5).map(({ text }) => numbersIn(text.slice(0, 80)));
  const [low, middle, high] = given.find((row) => row?.length === 3) ?? [NaN, USUAL_MIDDLE, NaN];
  const groups: Line[][] = [];
  for (const line of lines) {
    const group = groups.at(-1);
    const isContinued = group?.length === 1 && group[0].text.endsWith('&');
    if (isContinued || holdsCoefficients(line)) group?.push(line);
    else groups.push([line]);
  }
  return groups
    .filter((group) => group.length > 1 || /^.{44}[GLS].{34}1$/i.test(group[0].text))
    .filter(([first]) => !/^\s*THERMO?(\s|$)/i.test(first.text))
    .map((group) => {
      const name = nameOn(group[0]);
      return [name, () => readEntry(name, group, [low, high, middle])];
    });
}
