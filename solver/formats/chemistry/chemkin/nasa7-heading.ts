// The first line of a NASA-7 entry: name, date, elements, phase and temperatures.
import { ATOMIC_WEIGHTS, elementSymbol } from '../../../chemistry/elements.ts';
import type { Amounts } from '../../../chemistry/mechanism.ts';
import { numberAt, numbersIn } from '../numbers.ts';
import { firstWord } from '../source.ts';
import { elementsOf } from './columns.ts';

const PHASE_COLUMN = 44;

interface Heading {
  elements: Amounts;
  /** Low, high and middle. */
  temperatures: number[];
  isGas: boolean;
}

/** Blank ones are the usual ones. */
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

function inColumns(text: string, usual: number[], more?: string): Heading | undefined {
  const hasFifth = /[a-z]/i.test(text.charAt(73));
  const pairs = [24, 29, 34, 39, ...(hasFifth ? [73] : [])].map((start) => [
    text.slice(start, start + 2),
    text.slice(start + 2, start + 5),
  ]);
  const further = [...(more?.matchAll(/([a-z]+)\s*(\S+)/gi) ?? [])].map((all) => all.slice(1));
  const elements = elementsOf(more === undefined ? pairs : further);
  const temperatures = temperaturesOf(text, usual, hasFifth ? 73 : 78);
  if (!elements?.size || temperatures.some(Number.isNaN)) return undefined;
  return { elements, temperatures, isGas: !/[SLC]/i.test(text.charAt(PHASE_COLUMN)) };
}

/** A date such as RUS 78 ends like an element and its count, but in a year. */
const FIRST_YEAR = 60;

/** From the right, since the date runs into the first. Nothing if that leaves a doubt. */
function looseElements(text: string): Amounts | undefined {
  const pairs: string[][] = [];
  let rest = text.replace(/( 0+)+$/, '');
  for (let found; (found = /([a-z]+) (\d+)\.? ?$/i.exec(rest)); rest = rest.slice(0, found.index)) {
    const [, symbol, count] = found;
    if (Number(count) >= FIRST_YEAR) break;
    if (!ATOMIC_WEIGHTS.has(elementSymbol(symbol))) return undefined;
    pairs.unshift([symbol, count]);
  }
  return elementsOf(pairs);
}

/** For a line that has lost its columns to tabs, or to a web page. */
function outOfColumns(text: string, usual: number[]): Heading | undefined {
  const plain = text.trim().slice(firstWord(text).length, 200).replace(/\s+/g, ' ');
  const found = /^(.*\d\.?) ?([GLS]) ?([\d.]+ [\d.]+(?: [\d.]+)?) 1$/i.exec(plain);
  if (!found) return undefined;
  const [elements, temperatures] = [looseElements(found[1]), numbersIn(found[3])];
  if (!elements?.size || !temperatures) return undefined;
  return {
    elements,
    temperatures: [...temperatures, usual[2]].slice(0, 3),
    isGas: found[2].toUpperCase() === 'G',
  };
}

/** `more` is the line of elements that an & announces. */
export function readHeading(text: string, usual: number[], more?: string): Heading | undefined {
  const aligned = [text, text.trimStart()].find((line) =>
    /[GLSC]/i.test(line.charAt(PHASE_COLUMN)),
  );
  return (
    (aligned === undefined ? undefined : inColumns(aligned, usual, more)) ??
    outOfColumns(text, usual) ??
    inColumns(text, usual, more)
  );
}
