import { expect, test } from 'vitest';
import { convergenceOf } from '../../solver/studies/richardson.ts';

const meshes = (spacings, values) => spacings.map((spacing, n) => ({ spacing, value: values[n] }));
const ofLaw = (spacings, law) => meshes(spacings, spacings.map(law));

// The two monotonic columns of table 1 in Celik et al. (2008).
test.each([
  [[1, 1.5, 2], [6.063, 5.972, 5.863], 1.53, 6.1685, 2.2],
  [[1, 2, 2 * 2.143], [10.788, 10.725, 10.605], 0.75, 10.8801, 1.1],
])('the published example on %j', (spacings, values, order, extrapolated, percent) => {
  const found = convergenceOf(meshes(spacings, values), 0);
  expect(found.order).toBeCloseTo(order, 2);
  expect(found.extrapolated).toBeCloseTo(extrapolated, 3);
  expect((100 * found.band) / values[0]).toBeCloseTo(percent, 1);
});

test('uneven ratios give back the order and the limit of a power law', () => {
  const found = convergenceOf(
    ofLaw([3.9, 1, 1.3], (h) => 5 - 0.1 * h ** 1.7),
    0,
  );
  expect(found.order).toBeCloseTo(1.7, 8);
  expect(found.extrapolated).toBeCloseTo(5, 8);
  expect(found.band).toBeCloseTo(0.125, 8);
});

test("an order above the scheme's does not narrow the band", () => {
  const found = convergenceOf(
    ofLaw([1, 2, 4], (h) => 100 + h ** 3),
    0,
  );
  expect(found.order).toBeCloseTo(3, 8);
  expect(found.band).toBeCloseTo((1.25 * 7) / 3, 8);
});

test.each([
  ['oscillating', [1, 1.1, 0.8]],
  ['diverging', [1, 1.2, 1.3]],
  ['diverging', [1, 1.2, 1.2]],
  ['implausible-order', [1, 1.1, 1.21]],
  ['implausible-order', [1, 1.01, 2]],
  ['within-tolerance', [1, 1.0002, 0.9999]],
  ['within-tolerance', [1, 1.0005, 1.0025]],
  ['unchanged', [0, 0, 0]],
  ['no-value', [1, NaN, 2]],
])('%s values, %j, get no band', (behaviour, values) => {
  const found = convergenceOf(meshes([1, 2, 4], values), 1e-3);
  expect([found.behaviour, found.band, found.extrapolated]).toEqual([
    behaviour,
    undefined,
    undefined,
  ]);
});
