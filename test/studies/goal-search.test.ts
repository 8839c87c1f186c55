import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { nearestOf, nextStep } from '../../solver/studies/goal-search.ts';

const POSITIVE = { value: 0, isAllowed: false };
const at = (value) => ({ value, isAllowed: true });

function seek(law, goal, start, more = {}) {
  const search = { goal, start, tolerance: 1e-3, isInteger: false, mostRuns: 20, ...more };
  const trials = [];
  for (;;) {
    const step = nextStep(search, trials);
    if ('ending' in step) {
      const tried = trials.map(({ x }) => x);
      return { ...step, x: nearestOf(search, trials).at(0)?.x, tried, runs: trials.length };
    }
    trials.push({ x: step.next, y: law(step.next) });
  }
}

test("a motor's power law takes three runs", () => {
  const found = seek((r) => 3e6 * (0.01 / r) ** 3, 7e6, 0.01, { low: POSITIVE });
  expect([found.ending, found.runs]).toEqual(['reached', 3]);
  expect(found.x).toBeCloseTo(0.01 * Math.cbrt(3 / 7), 8);
});

test.each([
  ['through zero', (x) => 2 * x + 10, 4, 5, -3, 6],
  ['from zero', (x) => x ** 3 + x, 130, 0, 5, 9],
  ['to a goal of zero', (x) => Math.cos(x), 0, 1, Math.PI / 2, 6],
  ['far away', (x) => Math.log(x), 9, 1, Math.exp(9), 12],
  [
    'across a steep front',
    (x) => 2 + Math.tanh(20 * (x - 3)),
    2.5,
    1,
    3 + Math.atanh(0.5) / 20,
    18,
  ],
  ['from a start that fails', (x) => (x > 0.95 ? NaN : 1 / x), 2, 1, 0.5, 7],
  [
    'beside values that fail',
    (x) => (x < 0.48 ? NaN : Math.exp(4 - 4 * x)),
    Math.E ** 2,
    1,
    0.5,
    9,
  ],
  ['past a hole', (x) => (x > 2.2 && x < 2.9 ? NaN : Math.exp(x)), Math.exp(3), 1, 3, 12],
  ['near a peak', (x) => 10 - (x - 3) ** 2, 9.99, 1, 3, 12],
])('a root is found %s', (_, law, goal, start, root, mostRuns) => {
  const found = seek(law, goal, start);
  expect(found.ending).toBe('reached');
  expect(Math.abs(found.x / root - 1)).toBeLessThan(0.05);
  expect(found.runs).toBeLessThanOrEqual(mostRuns);
});

test.each([
  ['out-of-reach', 'a limit', (x) => x, 5, { low: at(0.5), high: at(2) }, 5],
  ['out-of-reach', 'an asymptote', (x) => x / (1 + x), 2, { low: POSITIVE }, 10],
  ['out-of-reach', 'a constant', () => 1, 2, {}, 5],
  ['out-of-reach', 'a peak', (x) => 10 - (x - 3) ** 2, 11, {}, 10],
  ['out-of-reach', 'runs that fail', (x) => (x > 2 ? NaN : x), 3, {}, 12],
  ['blocked', 'a hole round the root', (x) => (Math.abs(x - 2) < 0.2 ? NaN : x), 2, {}, 16],
  ['jumps', 'whole numbers', (x) => x, 7.5, { isInteger: true }, 7],
  ['jumps', 'a step', (x) => x + Number(x > 2), 2.5, { mostRuns: 40 }, 30],
  ['all-failed', 'a broken case', () => NaN, 1, {}, 7],
  ['out-of-runs', 'a small budget', Math.exp, 100, { mostRuns: 3 }, 3],
])('the search ends %s at %s', (ending, _, law, goal, more, mostRuns) => {
  const found = seek(law, goal, 1, more);
  expect(found.ending).toBe(ending);
  expect(found.runs).toBeLessThanOrEqual(mostRuns);
});

test('any monotonic goal within the limits is met, with no trial outside them or made twice', async () => {
  const between = (min, max) => fc.integer({ min: 100 * min, max: 100 * max }).map((n) => n / 100);
  await fc.assert(
    fc.asyncProperty(
      between(0.3, 4),
      fc.boolean(),
      between(-5, 5),
      between(1, 9),
      between(1, 9),
      async (power, falls, offset, root, start) => {
        const law = (x) => offset + x ** (falls ? -power : power);
        fc.pre(Math.abs(law(root)) > 0.05);
        const { ending, tried } = seek(law, law(root), start, { low: at(1), high: at(9) });
        expect(ending).toBe('reached');
        expect(tried.filter((x) => x < 1 || x > 9)).toEqual([]);
        expect(new Set(tried).size).toBe(tried.length);
      },
    ),
    { numRuns: 2000, seed: 1 },
  );
});
