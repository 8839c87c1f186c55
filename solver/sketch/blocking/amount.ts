// Values that remember how they were typed, so that editing by mouse keeps a case's formulas.
import { formatNumber } from '../../case/display.ts';
import { parseExpression, type Expression } from '../../case/expression.ts';
import type { Typed } from '../../case/settings.ts';
import type { Point } from '../../geometry/barrier.ts';
import { lerp } from '../../geometry/region.ts';

export interface Amount {
  /** In SI. */
  value: number;
  typed: Typed;
}

/** x and y. */
export type Place = [Amount, Amount];

const DIGITS = 13;
/** Characters. Repeated splits would otherwise nest a formula beyond reading. */
const LONGEST_BLEND = 400;

export function plain(number: number): Amount {
  const value = Number(number.toPrecision(DIGITS)) + 0;
  return { value, typed: value };
}

const hasName = (expression: Expression): boolean =>
  expression.kind === 'name' || (expression.kind === 'call' && expression.operands.some(hasName));

export const isFormula = ({ typed }: Amount) =>
  typeof typed === 'string' && hasName(parseExpression(typed));

export const pointOf = ([x, y]: Place): Point => [x.value, y.value];
export const placeAt = ([x, y]: Point): Place => [plain(x), plain(y)];

const term = ({ typed }: Amount) => (/^[\w.]+$/.test(String(typed)) ? String(typed) : `(${typed})`);

const OFFSET = / ([+-]) ([\d.]+(?:e-?\d+)?) m$/;

/** A length with another value. A formula stays, with the difference added to it. */
export function shiftedTo(length: Amount, value: number): Amount {
  if (value === length.value) return length;
  if (!isFormula(length)) return plain(value);
  const text = String(length.typed);
  const [written = '', sign = '+', size = '0'] = OFFSET.exec(text) ?? [];
  const base = length.value - Number(sign + size);
  const offset = Math.abs(value - base) > 1e-12 * Math.abs(base) ? value - base : 0;
  const added = ` ${offset < 0 ? '-' : '+'} ${formatNumber(Math.abs(offset), DIGITS - 1)} m`;
  return { value, typed: text.slice(0, text.length - written.length) + (offset ? added : '') };
}

export const movedTo = ([x, y]: Place, to: Point): Place => [
  shiftedTo(x, to[0]),
  shiftedTo(y, to[1]),
];

/** Some way from one to the other. It follows their formulas. */
export function blend(from: Amount, to: Amount, share: number): Amount {
  if (from.typed === to.typed) return from;
  const value = lerp(from.value, to.value, share);
  const typed = [from, to]
    .map((end, n) => end.typed !== 0 && `${plain(n ? share : 1 - share).value} * ${term(end)}`)
    .filter(Boolean)
    .join(' + ');
  const follows = (isFormula(from) || isFormula(to)) && typed.length <= LONGEST_BLEND;
  return follows ? { value, typed } : plain(value);
}

/** A count of cells, as a part of another. It follows that one's formula. */
export function partOf(whole: Amount, cells: number): Amount {
  if (!isFormula(whole) || String(whole.typed).length > LONGEST_BLEND) return plain(cells);
  const share = Number((cells / whole.value).toPrecision(4));
  return { value: share * whole.value, typed: `${share} * ${term(whole)}` };
}
