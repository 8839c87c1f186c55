// CHEMKIN's thermodynamic entries: a line in fixed columns, then three lines of coefficients.
import { checkedFit, fromNasa7, type ThermoEntry } from '../fits.ts';
import { numbersIn } from '../numbers.ts';
import { checkLength, faultIn, firstWord, readAt, type Line } from '../source.ts';
import { coefficientsOn } from './columns.ts';
import { readHeading } from './nasa7-heading.ts';

const NAME_WIDTH = 18;
const FIELD_WIDTH = 15;
const USUAL_MIDDLE = 1000;

const holdsCoefficients = ({ text }: Line) => /^\s*[+-]?\d*\.\d{3}/.test(text);

function readEntry(name: string, [first, ...rest]: Line[], usual: number[]): ThermoEntry {
  for (const line of [first, ...rest]) checkLength(line);
  const more = first.text.endsWith('&') ? rest.shift() : undefined;
  const heading = readHeading(first.text, usual, more?.text);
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
