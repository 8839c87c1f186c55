// Single precision ends at 10³⁸, and a limiter takes the fourth power of a pressure. So each term is
// given a unit, a power of two near its typical size, which changes its range and no rounding.
import { Graph, isCondition, Term } from './graph.ts';
import type { Field, Kernel } from './program.ts';

/** By field, or by the index of a uniform: a stored value v stands for v·2^exponent. */
export type Exponents = Map<Field | number, number>;

interface Scaled {
  value: Term | number;
  exponent: number;
}

/** Sizes within a factor of 2^(COARSENESS/2) share a unit, which saves conversions. */
const COARSENESS = 8;

/** A smaller constant in a sum only guards against 0/0. This one's square is still a normal number. */
const SMALLEST_GUARD = 2 ** -60;

export const exponentOf = (size: number) =>
  size !== 0 && Number.isFinite(size)
    ? COARSENESS * Math.round(Math.log2(Math.abs(size)) / COARSENESS)
    : 0;

/** A field without an exponent gets that of the first value written to it, or 0 if it is read first. */
export function rescale(kernel: Kernel, exponents: Exponents): Kernel {
  const graph = new Graph();
  const done = new Map<Term, Scaled>();

  function unitOf(key: Field | number, fallback: number) {
    const exponent = exponents.get(key) ?? fallback;
    exponents.set(key, exponent);
    return exponent;
  }

  function inUnit({ value, exponent }: Scaled, unit: number): Term | number {
    const factor = 2 ** (exponent - unit);
    if (value instanceof Term)
      return factor === 1 ? value : graph.apply('multiply', [value, factor]);
    return Math.sign(value) * Math.max(Math.abs(value * factor), SMALLEST_GUARD);
  }

  /** Constants adopt the unit of what they meet. */
  function commonUnit(operands: Scaled[]) {
    const terms = operands.filter(({ value }) => value instanceof Term);
    const deciding = terms.length > 0 ? terms : operands.filter(({ value }) => value !== 0);
    return deciding.length > 0 ? Math.max(...deciding.map(({ exponent }) => exponent)) : 0;
  }

  function convert(term: Term): Scaled {
    const { operation } = term;
    const operands = term.operands.map(scaled);
    const [a, b] = operands;
    const apply = (exponent: number, values = operands.map(({ value }) => value)) => ({
      value: graph.apply(operation, values),
      exponent,
    });
    switch (operation) {
      case 'constant':
        return {
          value: term.value / 2 ** exponentOf(term.value),
          exponent: exponentOf(term.value),
        };
      case 'input': {
        const input = kernel.inputs[term.value];
        const exponent = unitOf('field' in input ? input.field : input.uniform, 0);
        return { value: graph.input(term.value), exponent };
      }
      case 'multiply':
        return apply(a.exponent + b.exponent);
      case 'divide':
        return apply(a.exponent - b.exponent);
      case 'sqrt': {
        const half = Math.ceil(a.exponent / 2);
        return apply(half, [inUnit(a, 2 * half)]);
      }
      case 'select': {
        const unit = commonUnit(operands.slice(1));
        return apply(unit, [a.value, inUnit(b, unit), inUnit(operands[2], unit)]);
      }
      case 'round':
      case 'floor':
      case 'powerOfTwo':
      case 'binaryExponent':
      case 'exp':
      case 'log':
      case 'sin':
      case 'cos':
        return apply(0, [inUnit(a, 0)]);
      default: {
        const unit = commonUnit(operands);
        const aligned = operands.map((operand) => inUnit(operand, unit));
        return apply(isCondition(term) ? 0 : unit, aligned);
      }
    }
  }

  function scaled(term: Term): Scaled {
    const result = done.get(term) ?? convert(term);
    done.set(term, result);
    return result;
  }

  const outputs = kernel.outputs.map((output) => {
    const result = scaled(output.value);
    return { ...output, value: graph.term(inUnit(result, unitOf(output.field, result.exponent))) };
  });
  return { ...kernel, outputs };
}
