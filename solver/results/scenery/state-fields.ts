// A field that is a function of a cell's state, from only those variables that it depends on.
import { asNumber, Graph, Term } from '../../kernel/graph.ts';
import { countUses } from '../../kernel/term-writer.ts';
import type { DerivedField } from '../../physics/model.ts';
import type { SolutionBlock } from '../solution.ts';

/** By tracing it. */
export function variablesOf({ of }: DerivedField, stateSize: number): number[] {
  const graph = new Graph();
  const value: unknown = of(Array.from({ length: stateSize }, (_, n) => asNumber(graph.input(n))));
  const terms = value instanceof Term ? [...countUses([value]).keys()] : [];
  return terms.filter(({ operation }) => operation === 'input').map((input) => input.value);
}

export function readerOf(field: DerivedField, stateSize: number) {
  const used = variablesOf(field, stateSize);
  // The rest may still be multiplied by zero, which tracing has folded away.
  const state = Array<number>(stateSize).fill(1);
  return (block: SolutionBlock): Float64Array => {
    const arrays = used.map((index) => block.variable(index));
    const values = new Float64Array(arrays.at(0)?.length ?? block.shape().volumes.length);
    for (let cell = 0; cell < values.length; cell++) {
      for (let n = 0; n < used.length; n++) state[used[n]] = arrays[n][cell];
      values[cell] = field.of(state);
    }
    return values;
  };
}
