// What the numbers of a column are multiplied by.
import { ValueError } from '../problem.ts';
import type { Scope } from '../scope.ts';
import { parseUnit } from '../unit-parser.ts';
import { units, type Dimension } from '../units.ts';

interface Scale {
  factor: number;
  zero?: number;
  dimension?: Dimension;
}

/** A unit, or any constant formula. A parameter hides a unit of the same name. */
export function scaleOf(text: string, scope: Scope): Scale {
  if (text === '') return { factor: 1 };
  const [word = ''] = /^[\p{L}°%_]+\d*/u.exec(text) ?? [];
  const isLoneSlip = word === text && !/^\w{5,}$/.test(word);
  const isUnit = !scope.numbers.has(word) && (units.has(word.replace(/[23]$/, '')) || isLoneSlip);
  if (isUnit) return parseUnit(text);
  const { constant: factor = NaN, dimension } = scope.bind(text);
  if (Number.isFinite(factor) && factor !== 0) return { factor, dimension };
  throw new ValueError(`The scale "${text}" is ${factor}.`, 'Make it finite, and not zero.');
}

export const inSi = (amount: number, { factor, zero = 0 }: Scale) => amount * factor + zero;
