// Functions that the tests both call on numbers and trace.
import { abs, cos, exp, floor, log, max, min, sin, sqrt } from '../../solver/kernel/math.ts';

export const arithmetic = ([a, b, c]) => [
  (a * b + c) / (1 + c * c) - a * c,
  -sqrt(abs(a)) + min(a, b, 0.5) * max(b, c),
  floor(a) + (b * b + 1) ** -3,
];

export function branches([a, b, c]) {
  const { first, rest } = a < b ? { first: a, rest: [b, c] } : { first: 2, rest: [c, a] };
  const isChosen = a < 0 ? b < c : c < b;
  return [
    first,
    ...rest,
    isChosen ? a : b,
    (a > 0 && b >= c) || !(c <= 1) ? 1 : 0,
    floor(a) === floor(b) ? c : -c,
  ];
}

export const transcendental = ([x]) => [exp(x), log(x), sin(x), cos(x)];

/** Like a limiter: fourth powers, a guard against 0/0, and a result near 1. */
export const highPowers = ([a, b]) => [
  (a ** 4 + 1e-100) / (a ** 4 + (a * b) ** 2 + 1e-100),
  sqrt(a * b),
];

export const repeated = ([a, b]) => [sqrt(a * b) + sqrt(b * a), 0 * a + 1 * b];

export function branchesOnData([a]) {
  if (a > 0) return [a];
  return [0];
}
