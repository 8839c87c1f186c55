// What a user's formula means. It computes on numbers and traces on symbols, so typed text becomes
// part of a kernel's graph and never of its source.
import { abs, cos, exp, floor, log, max, min, sin, sqrt } from '../kernel/math.ts';

/** A function of the variables that its setting names, in their order. Truth is 1 and falsity 0. */
export type Formula = (variables: readonly number[]) => number;

export type Builtin = (...operands: number[]) => number;

const ARCTANGENT_TERMS = 12;

/** The angle from the x axis to a point, from −π to π. Kernels have no such operation. */
function atan2(y: number, x: number): number {
  const halved = (tangent: number) => tangent / (1 + sqrt(1 + tangent * tangent));
  const larger = max(abs(x), abs(y));
  const small = halved(halved(min(abs(x), abs(y)) / (larger > 0 ? larger : 1)));
  let series = 0;
  for (let n = ARCTANGENT_TERMS - 1; n >= 0; n--) series = 1 / (2 * n + 1) - small * small * series;
  const inOctant = 4 * small * series;
  const inQuadrant = abs(y) > abs(x) ? Math.PI / 2 - inOctant : inOctant;
  const inHalf = x < 0 ? Math.PI - inQuadrant : inQuadrant;
  return y < 0 ? -inHalf : inHalf;
}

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
  ['atan2', atan2],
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
