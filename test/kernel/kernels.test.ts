import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { asNumber, Graph } from '../../solver/kernel/graph.ts';
import { runKernel } from './run-kernel.ts';
import {
  arithmetic,
  branches,
  branchesOnData,
  repeated,
  transcendental,
} from './samples.kernel.ts';

const uniform = (min: number, max: number) =>
  fc.noBias(fc.integer({ min: 0, max: 2 ** 30 })).map((n) => min + ((max - min) * n) / 2 ** 30);

const sample = (arbitraries, count: number) =>
  fc.sample(fc.tuple(...arbitraries), { seed: 1981, numRuns: count });

const triples = (count: number) => sample(Array(3).fill(uniform(-3, 3)), count);

describe.each([
  { mode: 'strided', count: 50 },
  { mode: 'indexed', count: 51 },
  { mode: 'indexed', count: 1 },
  { mode: 'strided', count: 6, isWide: true },
  { mode: 'indexed', count: 7, isWide: true },
])('the sweep %j', ({ count, ...options }) => {
  test.each(Object.entries({ arithmetic, branches }))(
    'computes %s as on numbers',
    async (_, body) => {
      const inputs = await triples(count);
      const expected = inputs.map(body);
      const { rows, sum } = await runKernel(body, inputs, options);
      expect(rows).toEqual(expected.map((row) => row.map((value) => expect.closeTo(value, 13))));
      expect(sum).toBeCloseTo(
        expected.reduce((total, [first]) => total + first, 0),
        11,
      );
    },
  );
});

describe('elementary functions', () => {
  test.each([
    ['exp', uniform(-700, 700)],
    ['exp', uniform(-1, 1)],
    ['log', uniform(0.5, 2)],
    ['log', uniform(-1070, 1020).map((power) => 2 ** power)],
    ['sin', uniform(-100, 100)],
    ['cos', uniform(-100, 100)],
  ])('%s is within 4 ulp of the C library', async (name, range) => {
    const inputs = await sample([range], 2000);
    const { rows } = await runKernel(transcendental[name], inputs);
    const errors = rows.map(([value], n) => Math.abs(value / Math[name](inputs[n][0]) - 1));
    expect(Math.max(...errors)).toBeLessThan(4 * Number.EPSILON);
  });

  test('the ends of their ranges follow IEEE 754', async () => {
    const valuesOf = async (name: string, inputs: number[]) =>
      (
        await runKernel(
          transcendental[name],
          inputs.map((x) => [x]),
        )
      ).rows.flat();
    expect(await valuesOf('exp', [0, 800, -800, -Infinity])).toEqual([1, Infinity, 0, 0]);
    expect(await valuesOf('log', [1, 0, -1, Infinity])).toEqual([0, -Infinity, NaN, Infinity]);
  });
});

describe('tracing', () => {
  const symbols = () => {
    const graph = new Graph();
    return [0, 1].map((index) => asNumber(graph.input(index)));
  };

  test('merges equal subexpressions and folds constants', () => {
    const inputs = symbols();
    const [twice, folded] = repeated(inputs);
    expect(twice.operands[0]).toBe(twice.operands[1]);
    expect(folded).toBe(inputs[1]);
  });

  test('refuses a branch on data, and says what to write instead', () => {
    expect(() => branchesOnData(symbols())).toThrow(/use \?: instead of if/);
  });

  test('refuses arithmetic on a symbol outside a kernel file', () => {
    expect(() => symbols()[0] + 1).toThrow(/\*\.kernel\.ts/);
  });
});
