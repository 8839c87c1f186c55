// Reaction equations, with or without spaces. Names may hold digits, signs and brackets, so an
// equation can only be split by knowing the species.
import { formatNumber } from '../case/display.ts';
import { ValueError } from '../case/problem.ts';
import type { Amounts } from './mechanism.ts';
import type { SpeciesNames } from './species-names.ts';

const LONGEST_EQUATION = 1000;
const MOST_TERMS = 100;
const HIGHEST_ORDER = 100;
export const ANY_COLLIDER = 'M';

export interface ThirdBody {
  /** A species, or M. */
  name: string;
  /** Written in brackets, as (+M). */
  isFalloff: boolean;
}

export interface Equation {
  reactants: Amounts;
  products: Amounts;
  isReversible: boolean;
  thirdBody?: ThirdBody;
}

type Term = [name: string, coefficient: number];

const EXAMPLE = 'Write it as CH4 + 2 O2 => CO2 + 2 H2O, or with <=> if it is reversible.';
const MOST_PLUSES_IN_A_NAME = 3;
const COEFFICIENT = /^[\d.]{1,20}/;

/** 21-C4H8 may be a name, or two of 1-C4H8: the longest name wins. */
function termOf(text: string, names: SpeciesNames): Term | undefined {
  const [, spaced, rest] = /^([\d.]+(?:e-?\d+)?) (.+)$/i.exec(text) ?? [];
  const digits = COEFFICIENT.exec(text)?.[0].length ?? 0;
  const splits = spaced
    ? [[spaced, rest]]
    : Array.from({ length: digits + 1 }, (_, n) => [text.slice(0, n) || '1', text.slice(n)]);
  for (const [coefficient, written] of splits) {
    const name = names.find(written);
    if (name !== undefined && Number.isFinite(Number(coefficient)))
      return [name, Number(coefficient)];
  }
  return text.toUpperCase() === ANY_COLLIDER ? [ANY_COLLIDER, 1] : undefined;
}

/** The terms of one side, or the first piece that is no term. */
function termsOf(side: string, names: SpeciesNames): Term[] | string {
  const pieces = side.split('+');
  const upTo: (Term[] | undefined)[] = [[]];
  for (const start of pieces.keys()) {
    const before = upTo[start];
    const last = Math.min(pieces.length, start + 1 + MOST_PLUSES_IN_A_NAME);
    for (let end = start + 1; before && end <= last; end++) {
      const term = termOf(pieces.slice(start, end).join('+').trim(), names);
      if (term) upTo[end] ??= [...before, term];
    }
  }
  return upTo[pieces.length] ?? pieces[upTo.length - 1].trim();
}

/** Splits off a (+M) or a (+N2). */
function withoutFalloff(side: string): [rest: string, collider?: string] {
  const found = /\( ?\+ ?(M) ?\)/i.exec(side) ?? /\( ?\+ ?([^ +)][^ +]*) ?\) ?$/.exec(side);
  return found ? [side.replace(found[0], ''), found[1]] : [side];
}

function sidesOf(text: string) {
  if (text.length > LONGEST_EQUATION || text.split('+').length > MOST_TERMS) {
    const message = `The equation has over ${LONGEST_EQUATION} characters or ${MOST_TERMS} terms.`;
    throw new ValueError(message, 'Split it into steps.');
  }
  const plain = text.replace(/\s+/g, ' ');
  // An arrow between spaces comes first, since a name may hold a double bond.
  const spaced = plain.split(/ (<=>|=>|=) /);
  const parts = spaced.length === 3 ? spaced : plain.split(/(<=>|=>|=)/);
  if (parts.length !== 3) throw new ValueError('The equation needs exactly one arrow.', EXAMPLE);
  return { sides: [parts[0], parts[2]].map(withoutFalloff), isReversible: parts[1] !== '=>' };
}

const isAnyCollider = (name: string) => name.toUpperCase() === ANY_COLLIDER;

function unreadable(piece: string, names: SpeciesNames): ValueError {
  if (!piece) return new ValueError('A species is missing from the equation.', EXAMPLE);
  if (/^hv$/i.test(piece))
    return new ValueError('Reactions with light (HV) are not supported.', 'Remove the reaction.');
  return names.unknown(piece.replace(/^[\d.]+ ?(?=[a-z])/i, ''));
}

function readSide([rest, falloff]: [string, string?], names: SpeciesNames) {
  const terms = termsOf(rest, names);
  if (typeof terms === 'string') throw unreadable(terms, names);
  const amounts = new Map<string, number>();
  const bodies: ThirdBody[] = [];
  for (const [name, coefficient] of terms) {
    if (name === ANY_COLLIDER) bodies.push({ name, isFalloff: false });
    else if (coefficient > 0) amounts.set(name, (amounts.get(name) ?? 0) + coefficient);
  }
  if (falloff !== undefined) {
    const name = isAnyCollider(falloff) ? ANY_COLLIDER : names.require(falloff);
    bodies.push({ name, isFalloff: true });
  }
  if (amounts.size === 0) throw unreadable('', names);
  if (bodies.length > 1) throw new ValueError('The equation has two third bodies.', 'Keep one.');
  return { amounts, thirdBody: bodies.at(0) };
}

export function thirdBodyText(body?: ThirdBody): string {
  if (!body) return '';
  return body.isFalloff ? ` (+${body.name})` : ` + ${body.name}`;
}

/** Throws a ValueError. */
export function parseEquation(text: string, names: SpeciesNames): Equation {
  const { sides, isReversible } = sidesOf(text);
  const [left, right] = sides.map((side) => readSide(side, names));
  if (thirdBodyText(left.thirdBody) !== thirdBodyText(right.thirdBody))
    throw new ValueError('The two sides differ in their third body.', 'Write the same on both.');
  const { thirdBody } = left;
  return { reactants: left.amounts, products: right.amounts, isReversible, thirdBody };
}

/** Whether every species in it is known. Throws a ValueError if it has no two sides. */
export const isAmong = (text: string, names: SpeciesNames) =>
  sidesOf(text).sides.every(
    ([rest, falloff = ANY_COLLIDER]) =>
      typeof termsOf(rest, names) !== 'string' &&
      (isAnyCollider(falloff) || names.find(falloff) !== undefined),
  );

export function equationText({ reactants, products, isReversible, thirdBody }: Equation): string {
  const side = (amounts: Amounts) =>
    [...amounts].map(([name, count]) => (count === 1 ? name : `${count} ${name}`)).join(' + ') +
    thirdBodyText(thirdBody);
  return `${side(reactants)} ${isReversible ? '<=>' : '=>'} ${side(products)}`;
}

/** Of one direction, whose coefficients are its orders unless others are given. Throws a ValueError. */
export function checkOrders(side: Amounts, orders: Amounts = new Map()): void {
  for (const [name, order] of new Map([...side, ...orders])) {
    if (Math.abs(order) > HIGHEST_ORDER)
      throw new ValueError(`The order in ${name} is ${order}.`, `Keep it within ${HIGHEST_ORDER}.`);
  }
}

/** Lumped reactions print their coefficients to a few digits. */
const BALANCE_TOLERANCE = 1e-4;

/** Throws a ValueError if the two sides differ in an element. */
export function checkBalance(equation: Equation, elementsOf: (name: string) => Amounts): void {
  const atoms = new Map<string, number[]>();
  [equation.reactants, equation.products].forEach((side, index) => {
    for (const [name, coefficient] of side) {
      for (const [symbol, count] of elementsOf(name)) {
        const sums = atoms.get(symbol) ?? [0, 0];
        atoms.set(symbol, sums.with(index, sums[index] + coefficient * count));
      }
    }
  });
  const faults = [...atoms]
    .filter(([, [a, b]]) => Math.abs(a - b) > BALANCE_TOLERANCE * Math.max(Math.abs(a + b), 1e-3))
    .map(([symbol, sums]) => {
      const [left, right] = sums.map((sum) => formatNumber(sum, 6));
      return `${symbol} is ${left} on the left and ${right} on the right`;
    });
  if (faults.length === 0) return;
  throw new ValueError(
    `${equationText(equation)} does not balance: ${faults.join('; ')}.`,
    'Correct its species or its coefficients.',
  );
}
