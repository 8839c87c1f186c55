// The functions that kernel code calls in place of Math's.
import { asNumber, record, type Operation } from './graph.ts';

const unary = (operation: Operation, compute: (x: number) => number) => (x: number) =>
  typeof x === 'number' ? compute(x) : asNumber(record(operation, x));

function extreme(operation: Operation, compute: (a: number, b: number) => number) {
  const ofTwo = (a: number, b: number) =>
    typeof a === 'number' && typeof b === 'number'
      ? compute(a, b)
      : asNumber(record(operation, a, b));
  return (...values: number[]) => values.reduce(ofTwo);
}

export const abs = unary('abs', Math.abs);
export const sqrt = unary('sqrt', Math.sqrt);
export const exp = unary('exp', Math.exp);
export const log = unary('log', Math.log);
export const sin = unary('sin', Math.sin);
export const cos = unary('cos', Math.cos);
export const floor = unary('floor', Math.floor);
/** To the nearest integer. Back ends differ on which way a half goes. */
export const round = unary('round', Math.round);
export const min = extreme('min', Math.min);
export const max = extreme('max', Math.max);

/** 2ⁿ for an integer n from −1022 to 1023. */
export const powerOfTwo = unary('powerOfTwo', (n) => 2 ** n);

/** ⌊log₂ x⌋ of a positive, normal x. */
export const binaryExponent = unary('binaryExponent', (x) => Math.floor(Math.log2(x)));
