import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { readComposition } from '../../solver/case/composition.ts';
import { Scope } from '../../solver/case/scope.ts';
import { COMMON_GASES } from '../../solver/chemistry/built-in/gases.ts';
import { moleFractionsOf } from '../../solver/chemistry/mixture.ts';
import { transportOf } from '../../solver/chemistry/transport.kernel.ts';
import { frequencyOf } from '../../solver/simulation/signals.ts';
import { caseFrom } from '../simulation/cases.ts';

const gases = (...names) => names.map((name) => COMMON_GASES.find((gas) => gas.name === name));

// The tables of Incropera and DeWitt, at 1 atm.
test.each([
  [300, 1.846e-5, 0.0263],
  [1000, 4.244e-5, 0.0667],
])('air at %i K has its viscosity and conductivity', (temperature, viscosity, conductivity) => {
  const air = transportOf(gases('N2', 'O2', 'Ar'));
  const moles = [0.781, 0.21, 0.009];
  expect(Math.abs(air.viscosity(temperature, moles) / viscosity - 1)).toBeLessThan(0.02);
  expect(Math.abs(air.conductivity(temperature, moles) / conductivity - 1)).toBeLessThan(0.08);
});

test('a pure gas diffuses as fast as a trace in it does', () => {
  const [ofPure, ofTrace] = transportOf(gases('N2', 'CO2')).diffusivities(293, 101325, [1, 0]);
  expect(ofTrace).toBeCloseTo(0.16e-4, 5.7);
  // Its flux goes by the gradient of its mole fraction, which brings in the molar masses.
  expect(ofPure / ofTrace).toBeCloseTo(44.01 / 28.01, 2);
});

test.each([
  'CH4:1, O2:2',
  'CH4:1,O2:2',
  'CH4: 1  O2: 2',
  'CH4=1; O2=2,',
  'CH4:0,5 * 2, O2:max(1, 2)',
])('"%s" is one part of methane in two of oxygen', (text) => {
  expect([...readComposition(text, new Scope())]).toEqual([
    ['CH4', 1],
    ['O2', 2],
  ]);
});

test('an equivalence ratio counts the oxygen of fuel and oxidiser', () => {
  const mixture = {
    by: 'equivalence-ratio',
    fuel: new Map([['ch3oh', 1]]),
    oxidiser: new Map([['air', 1]]),
    ratio: 2,
  };
  const [methanol, oxygen, nitrogen] = moleFractionsOf(gases('CH3OH', 'O2', 'N2'), mixture);
  expect(oxygen / methanol).toBeCloseTo(0.75, 12);
  expect(nitrogen / oxygen).toBeCloseTo(3.76, 12);
});

test('any state comes back from its conserved variables, and its reactions keep every element', async () => {
  const { carrier } = caseFrom('coflow-burner', { scheme: 'methane-two-step' });
  const between = (min, max) => fc.double({ min, max, noNaN: true });
  const fraction = fc.oneof(fc.constant(0), between(0, 0.2));
  const states = fc.tuple(
    between(100, 7000),
    between(-50, 50),
    between(-50, 50),
    between(-9e4, 1e7),
    ...Array(5).fill(fraction),
  );
  await fc.assert(
    fc.property(states, (state) => {
      expect(carrier.primitive(carrier.conserved(state))[0] / state[0]).toBeCloseTo(1, 11);
      const { rates } = carrier.chemistry.sources(state, 0);
      for (const weights of carrier.chemistry.elements.values()) {
        const gain = rates.reduce((total, rate, n) => total + rate * weights[n], 0);
        expect(Math.abs(gain)).toBeLessThanOrEqual(
          1e-12 * Math.max(...rates.map(Math.abs), 1e-200),
        );
      }
    }),
    { seed: 2013, numRuns: 200 },
  );
});

test('a ripple on a swing does not count towards its frequency', () => {
  const swing = (time) =>
    Math.sin(2 * Math.PI * 7 * time) + 0.08 * Math.sin(2 * Math.PI * 190 * time);
  const signal = Array.from({ length: 2001 }, (_, n) => [n / 1000, swing(n / 1000)]).flat();
  expect(frequencyOf(signal)).toBeCloseTo(7, 1);
  const oneRise = [0, 0, 1, 0, 2, 1, 3, 1];
  expect(frequencyOf(oneRise)).toBeNaN();
});
