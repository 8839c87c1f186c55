import { expect, test } from 'vitest';
import { regridSteps, residualSeries, standingSamples } from '../../renderer/charts/series.ts';

const sample = (step: number, cells = 100, mass = 1) => ({
  step,
  time: 0,
  cells,
  residuals: { mass },
  results: {},
});

test('a retry replaces the samples of the steps that it repeats', () => {
  const samples = [sample(10), sample(20), sample(30), sample(20, 100, 0.5)];
  expect(standingSamples(samples)).toEqual([samples[0], samples[3]]);
});

test('residuals that a logarithmic axis cannot show leave gaps', () => {
  const samples = [0.1, 0, NaN, Infinity].map((mass, step) => sample(step, 100, mass));
  expect(residualSeries(samples)).toEqual([{ label: 'mass', values: [0.1, null, null, null] }]);
});

test('the first sample on each new mesh is marked', () => {
  expect(regridSteps([sample(1), sample(2, 400), sample(3, 400), sample(4, 300)])).toEqual([2, 4]);
});
