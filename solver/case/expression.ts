import { ValueError } from './problem.ts';
import { Scanner } from './scanner.ts';
import { readUnit, UNIT_SYMBOL } from './unit-parser.ts';
import type { Dimension } from './units.ts';

/** Operators are calls by their sign. A number is in SI, and a bare one has no dimension. */
export type Expression =
  | { kind: 'number'; value: number; dimension?: Dimension }
  | { kind: 'name'; name: string }
  | { kind: 'call'; name: string; operands: Expression[] };

export const LONGEST_EXPRESSION = 1000;

const NAME = /[A-Za-z_]\w*/y;
const NUMBER = /(\d+\.?\d*|\.\d+)(e[+-]?\d+)?/iy;
const NUMBER_WITH_COMMA = /\d+,\d+(e[+-]?\d+)?/iy;
const KEYWORD = /(and|or)\b/y;

/** As on a drawing: 3/8 in, or 1 1/2 in. */
const INCH_FRACTION = /^\s*(?:(\d+) +)?(\d+\/\d+)\s*(?:in|inch|inches)\s*$/;

/** From the loosest binding to the tightest. */
const BINARY_OPERATORS = [/or\b/y, /and\b/y, /[<>]=?|[=!]=/y, /[+-]/y, /[*/]/y];

const call = (name: string, ...operands: Expression[]): Expression => ({
  kind: 'call',
  name,
  operands,
});

function readDigits(scanner: Scanner, isInCall: boolean): string | undefined {
  const withComma = isInCall ? undefined : scanner.take(NUMBER_WITH_COMMA);
  if (withComma === undefined) return scanner.take(NUMBER);
  const decimal = withComma.replace(',', '.');
  if (!/^[1-9]\d{0,2},\d{3}$/.test(withComma)) return decimal;
  const whole = withComma.replace(',', '');
  throw new ValueError(
    `"${withComma}" could mean ${whole} or ${decimal}.`,
    'Write it without a comma.',
  );
}

function withUnit(scanner: Scanner, value: number): Expression {
  const isBracketed = scanner.take(/\[/y);
  if (!isBracketed && (!scanner.peek(UNIT_SYMBOL) || scanner.peek(KEYWORD))) {
    return { kind: 'number', value };
  }
  const { factor, dimension, zero = 0 } = readUnit(scanner);
  if (isBracketed) scanner.expect(/]/y, 'a closing bracket');
  // A division by 1000 is exact where a product with 0.001 is not.
  const isSubmultiple = factor < 1 && Number.isInteger(1 / factor);
  const si = isSubmultiple ? value / (1 / factor) : value * factor;
  return { kind: 'number', value: si + zero, dimension };
}

/** Parses a number with a unit, or a formula of them. Throws a ValueError. */
export function parseExpression(text: string): Expression {
  if (text.length > LONGEST_EXPRESSION) {
    throw new ValueError(
      `The formula has more than ${LONGEST_EXPRESSION} characters.`,
      'Move parts of it into definitions.',
    );
  }
  const scanner = new Scanner(
    text.replace(INCH_FRACTION, '(0$1 + $2) * 1 in').replaceAll('−', '-').replaceAll('**', '^'),
  );
  let callDepth = 0;

  function primary(): Expression {
    const digits = readDigits(scanner, callDepth > 0);
    if (digits !== undefined) return withUnit(scanner, Number(digits));
    if (scanner.take(/\(/y)) {
      const inner = binary(0);
      scanner.expect(/\)/y, 'a closing bracket');
      return inner;
    }
    const name = scanner.expect(NAME, 'a number or a name');
    if (!scanner.take(/\(/y)) return { kind: 'name', name };
    const operands: Expression[] = [];
    callDepth++;
    do operands.push(binary(0));
    while (scanner.take(/,/y));
    callDepth--;
    scanner.expect(/\)/y, 'a closing bracket');
    return call(name, ...operands);
  }

  function unary(): Expression {
    // The sign of −40 degC belongs to the reading, not to the temperature.
    const reading = scanner.take(/-[\d.]+(?=\s*\[?(deg|°)[CF])/y);
    if (reading) return withUnit(scanner, Number(reading));
    const sign = scanner.take(/[+-]/y);
    if (sign) return sign === '-' ? call('negate', unary()) : unary();
    const base = primary();
    return scanner.take(/\^/y) ? call('^', base, unary()) : base;
  }

  function binary(level: number): Expression {
    if (level === BINARY_OPERATORS.length) return unary();
    let left = binary(level + 1);
    for (let sign; (sign = scanner.take(BINARY_OPERATORS[level]));) {
      left = call(sign, left, binary(level + 1));
    }
    return left;
  }

  const expression = binary(0);
  scanner.expect(/$/y, 'an operator');
  return expression;
}
