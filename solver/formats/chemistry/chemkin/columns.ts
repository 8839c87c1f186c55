// The fields that NASA-7 and NASA-9 entries share.
import { elementSymbol } from '../../../chemistry/elements.ts';
import { numberAt, numbersIn } from '../numbers.ts';
import { checkLength, faultIn, type Line } from '../source.ts';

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

/** A file that breaks off in its last number leaves a number still, without its exponent. */
export const isCutShort = ({ text }: Line, length: number) =>
  text.length < length && /[ED][+-]\d\d/i.test(text) && /\.\d*([ED][+-]\d)?$/i.test(text);

/** In their columns, or else wherever they stand. More may follow, such as the line's number. */
export function coefficientsOn(line: Line, name: string, count: number, width: number): number[] {
  checkLength(line);
  const fixed = Array.from({ length: count }, (_, n) =>
    numberAt(line.text, n * width, (n + 1) * width),
  );
  const runsOver = /[\d.]/.test(line.text.charAt(count * width)) && line.text.length < 80;
  const numbers =
    runsOver || fixed.some(Number.isNaN) ? numbersIn(line.text.replace(/\s[2-4]$/, '')) : fixed;
  if (numbers && numbers.length >= count && numbers.length <= 5 && !isCutShort(line, count * width))
    return numbers.slice(0, count);
  const message = `The data of ${name} need ${count} numbers on this line.`;
  throw faultIn(line, 'bad-thermo', message, `Give each ${width} columns.`);
}
