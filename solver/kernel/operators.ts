// What the operators in *.kernel.ts files are rewritten into (build/kernel-plugin.ts).
// On plain values each does what JavaScript does. On terms it records, folding what it can.
import { asNumber, isCondition, record, Term, type Value } from './graph.ts';

type Operand = Term | number;

export function add(a: Operand, b: Operand): Operand {
  if (!(a instanceof Term || b instanceof Term)) return a + b;
  if (a === 0) return b;
  return b === 0 ? a : record('add', a, b);
}

export function subtract(a: Operand, b: Operand): Operand {
  if (!(a instanceof Term || b instanceof Term)) return a - b;
  if (a === 0) return negate(b);
  return b === 0 ? a : record('subtract', a, b);
}

export function multiply(a: Operand, b: Operand): Operand {
  if (!(a instanceof Term || b instanceof Term)) return a * b;
  if (a === 0 || b === 0) return 0;
  if (a === 1) return b;
  if (b === 1) return a;
  if (a === -1) return negate(b);
  return b === -1 ? negate(a) : record('multiply', a, b);
}

export function divide(a: Operand, b: Operand): Operand {
  if (b instanceof Term) return a === 0 ? 0 : record('divide', a, b);
  return a instanceof Term ? multiply(a, 1 / b) : a / b;
}

export function negate(a: Operand): Operand {
  if (!(a instanceof Term)) return -a;
  return a.operation === 'negate' ? a.operands[0] : record('negate', a);
}

/** Σ weight·value. On plain numbers it is many times quicker than its operators one by one. */
export function weightedSum(weights: readonly number[], values: readonly number[]): number {
  let plain = 0;
  let traced: Operand = 0;
  for (let n = 0; n < values.length; n++) {
    const value = values[n] as Operand;
    if (typeof value === 'number') plain += weights[n] * value;
    else traced = add(traced, multiply(weights[n], value));
  }
  return asNumber(add(traced, plain));
}

const LARGEST_UNROLLED_POWER = 32;

export function power(base: Operand, exponent: Operand): Operand {
  if (!(base instanceof Term || exponent instanceof Term)) return base ** exponent;
  if (typeof exponent === 'number' && Math.abs(exponent) <= LARGEST_UNROLLED_POWER) {
    if (exponent === 0) return 1;
    if (exponent === 0.5) return record('sqrt', base);
    if (exponent < 0 && Number.isInteger(exponent)) return divide(1, power(base, -exponent));
    if (Number.isInteger(exponent)) {
      const half = power(base, Math.floor(exponent / 2));
      return multiply(multiply(half, half), exponent % 2 === 1 ? base : 1);
    }
  }
  const logarithm = base instanceof Term ? record('log', base) : Math.log(base);
  const product = multiply(exponent, logarithm);
  return product instanceof Term ? record('exp', product) : Math.exp(product);
}

export const less = (a: Operand, b: Operand): Value =>
  a instanceof Term || b instanceof Term ? record('less', a, b) : a < b;

export const lessOrEqual = (a: Operand, b: Operand): Value =>
  a instanceof Term || b instanceof Term ? record('lessOrEqual', a, b) : a <= b;

export const greater = (a: Operand, b: Operand) => less(b, a);

export const greaterOrEqual = (a: Operand, b: Operand) => lessOrEqual(b, a);

const isOperand = (value: unknown) => value instanceof Term || typeof value === 'number';

export const equal = (a: unknown, b: unknown): Value =>
  (a instanceof Term && isOperand(b)) || (b instanceof Term && isOperand(a))
    ? record('equal', a, b)
    : a === b;

export const unequal = (a: unknown, b: unknown) => not(equal(a, b));

export const not = (a: Value): Value => (a instanceof Term ? record('not', a) : !a);

export const and = (a: Value, b: () => Value): Value =>
  a instanceof Term ? record('and', a, b()) : a && b();

export const or = (a: Value, b: () => Value): Value =>
  a instanceof Term ? record('or', a, b()) : a || b();

/** `?:`. On a term both branches are computed, and arrays and objects are merged by member. */
export function choose(condition: unknown, whenTrue: () => unknown, whenFalse: () => unknown) {
  if (condition instanceof Term) return select(condition, whenTrue(), whenFalse());
  return condition ? whenTrue() : whenFalse();
}

function select(condition: Term, a: unknown, b: unknown): unknown {
  if (a === b) return a;
  if (isCondition(a)) {
    const otherwise = record('and', record('not', condition), b as Value);
    return record('or', record('and', condition, a as Value), otherwise);
  }
  if (a instanceof Term || typeof a !== 'object' || a === null) {
    return record('select', condition, a as Value, b as Value);
  }
  const other = b as Record<string, unknown>;
  if (Array.isArray(a)) return a.map((member, index) => select(condition, member, other[index]));
  return Object.fromEntries(
    Object.entries(a).map(([key, member]) => [key, select(condition, member, other[key])]),
  );
}

/** The test of an `if` or a loop, which must be decided while tracing. */
export function known<T>(condition: T): T {
  if (condition instanceof Term) {
    throw new TypeError('A kernel cannot branch on a traced value: use ?: instead of if or while.');
  }
  return condition;
}
