// exp, log, sin and cos from arithmetic alone, so that they vectorise. Each reduces its argument
// with a constant split in parts whose products are exact (Cody and Waite 1980), then sums a series.
import type { Elementary } from './graph.ts';
import { binaryExponent, floor, max, min, powerOfTwo, round } from './math.ts';

const LN2_HIGH = Math.round(Math.LN2 * 2 ** 32) / 2 ** 32;
const LN2_LOW = Math.LN2 - LN2_HIGH + 2.3190468138462996e-17;
const PI_HIGH = Math.round(Math.PI * 2 ** 30) / 2 ** 30;
const PI_LOW = Math.PI - PI_HIGH;
const PI_LOWEST = 1.2246467991473532e-16;
const SMALLEST_NORMAL = 2 ** -1022;

const factorial = (n: number): number => (n < 2 ? 1 : n * factorial(n - 1));

function series(x: number, terms: number, coefficient: (n: number) => number) {
  let total = 0;
  for (let n = terms - 1; n >= 0; n--) total = total * x + coefficient(n);
  return total;
}

function exp(x: number) {
  const bounded = min(max(x, -746), 710);
  const k = round(bounded * Math.LOG2E);
  const r = bounded - k * LN2_HIGH - k * LN2_LOW;
  // 2ᵏ in two factors, so that overflow and underflow happen in the last product.
  const half = floor(0.5 * k);
  return series(r, 14, (n) => 1 / factorial(n)) * powerOfTwo(half) * powerOfTwo(k - half);
}

function log(x: number) {
  const isTiny = x < SMALLEST_NORMAL;
  const normal = isTiny ? x * 2 ** 54 : x;
  const exponent = binaryExponent(normal);
  const mantissa = 0.5 * (normal * powerOfTwo(1 - exponent));
  const isHigh = mantissa > Math.SQRT2;
  const m = isHigh ? 0.5 * mantissa : mantissa;
  const k = exponent + (isHigh ? 1 : 0) - (isTiny ? 54 : 0);
  const s = (m - 1) / (m + 1);
  const value = k * LN2_HIGH + (s * series(s * s, 11, (n) => 2 / (2 * n + 1)) + k * LN2_LOW);
  return x > 0 ? (x < Infinity ? value : x) : x === 0 ? -Infinity : NaN;
}

/** sin(x − turns·π), negated where `sign` is odd. */
function reducedSine(x: number, turns: number, sign: number) {
  const r = x - turns * PI_HIGH - turns * PI_LOW - turns * PI_LOWEST;
  const value = r * series(r * r, 11, (n) => (-1) ** n / factorial(2 * n + 1));
  return 2 * floor(0.5 * sign) === sign ? value : -value;
}

function sin(x: number) {
  const turns = round(x / Math.PI);
  return reducedSine(x, turns, turns);
}

function cos(x: number) {
  const turns = round(x / Math.PI + 0.5);
  return reducedSine(x, turns - 0.5, turns);
}

export const elementary: Record<Elementary, (x: number) => number> = { exp, log, sin, cos };
