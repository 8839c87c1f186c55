import { expect, test } from 'vitest';
import { asNumber, Graph } from '../../solver/kernel/graph.ts';
import { branchesOnData, repeated } from './samples.kernel.ts';

function symbols() {
  const graph = new Graph();
  return [0, 1].map((index) => asNumber(graph.input(index)));
}

test('equal subexpressions are merged, and constants are folded', () => {
  const inputs = symbols();
  const [twice, folded] = repeated(inputs);
  expect(twice.operands[0]).toBe(twice.operands[1]);
  expect(folded).toBe(inputs[1]);
});

test('a branch on data is refused, with what to write instead', () => {
  expect(() => branchesOnData(symbols())).toThrow(/use \?: instead of if/);
});

test('arithmetic on a symbol outside a kernel file is refused', () => {
  expect(() => symbols()[0] + 1).toThrow(/\*\.kernel\.ts/);
});
