// What a user's formula means. It computes on numbers and traces on symbols, so typed text becomes
// part of a kernel's graph and never of its source.
import { abs, cos, exp, floor, log, max, min, sin, sqrt } from '../kernel/math.ts';

/** A function of the variables that its setting names, in their order. Truth is 1 and falsity 0. */
export type Formula = (variables: readonly number[]) => number;

export type Builtin = (...operands: number[]) => number;

export const builtins = new Map<string, Builtin>([
  ['+', (a, b) => a + b],
  ['-', (a, b) => a - b],
  ['*', (a, b) => a * b],
  ['/', (a, b) => a / b],
  ['^', (a, b) => a ** b],
  ['<', (a, b) => (a < b ? 1 : 0)],
  ['<=', (a, b) => (a <= b ? 1 : 0)],
  ['>', (a, b) => (a > b ? 1 : 0)],
  ['>=', (a, b) => (a >= b ? 1 : 0)],
  ['==', (a, b) => (a === b ? 1 : 0)],
  ['!=', (a, b) => (a === b ? 0 : 1)],
  ['and', (a, b) => (a !== 0 && b !== 0 ? 1 : 0)],
  ['or', (a, b) => (a !== 0 || b !== 0 ? 1 : 0)],
  ['negate', (a) => -a],
  ['if', (condition, a, b) => (condition !== 0 ? a : b)],
  ['min', (a, b) => min(a, b)],
  ['max', (a, b) => max(a, b)],
  ['abs', abs],
  ['floor', floor],
  ['round', (a) => floor(a + 0.5)],
  ['sqrt', sqrt],
  ['exp', exp],
  ['log', log],
  ['sin', sin],
  ['cos', cos],
  ['tan', (a) => sin(a) / cos(a)],
  ['tanh', (a) => 1 - 2 / (exp(2 * a) + 1)],
]);

const HALVINGS = 20;
const SECANTS = 2;
export const ROOT_EVALUATIONS = 2 + HALVINGS + SECANTS;

/** A zero of f between two points at which its signs differ. The work is fixed, as tracing needs. */
export function rootBetween(f: (x: number) => number, from: number, to: number): number {
  let [a, fa, b, fb] = [from, f(from), to, f(to)];
  const secant = () => (fa === fb ? a : a + ((b - a) * fa) / (fa - fb));
  for (let step = 0; step < HALVINGS + SECANTS; step++) {
    const x = step < HALVINGS ? 0.5 * (a + b) : secant();
    const fx = f(x);
    [a, fa, b, fb] = fx * fa > 0 ? [x, fx, b, fb] : [a, fa, x, fx];
  }
  return secant();
}
