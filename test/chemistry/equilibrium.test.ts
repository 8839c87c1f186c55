import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { INGREDIENTS } from '../../solver/chemistry/built-in/ingredients.ts';
import { BUILT_IN_PRODUCTS } from '../../solver/chemistry/built-in/products.ts';
import { elementsIn } from '../../solver/chemistry/built-in/species-table.ts';
import { molarMassOf } from '../../solver/chemistry/elements.ts';
import { calculateEquilibrium } from '../../solver/chemistry/equilibrium/calculator.ts';
import { GAS_CONSTANT } from '../../solver/chemistry/mechanism.ts';
import { thermoAt } from '../../solver/chemistry/thermo.kernel.ts';
import { lacksSamples, readSample } from '../formats/chemistry/samples.ts';

const burn = (ingredients: string, pressure: string | number, more = {}) =>
  calculateEquilibrium({ reactants: { kind: 'propellant', ingredients }, pressure, ...more });

const methane = (ratio: number, oxidiser = 'air') => ({
  reactants: {
    kind: 'gases',
    mixture: { by: 'equivalence-ratio', fuel: 'CH4', oxidiser, ratio },
    temperature: '300 K',
  },
});

const share = (result, name: string) =>
  result.products.find((product) => product.name === name)?.moleFraction ?? 0;

function expectNear(values, expected: Record<string, number>, tolerance: number) {
  for (const [name, value] of Object.entries(expected))
    expect(Math.abs(values[name] / value - 1), `${name} is ${values[name]}`).toBeLessThan(
      tolerance,
    );
}

describe("the printed examples of NASA's CEA", () => {
  test('8: liquid hydrogen and oxygen', () => {
    const result = burn('H2(L):1, O2(L):5.55157', '53.3172 bar');
    const expected = {
      ...{ temperature: 3383.84, molarMass: 12.716, characteristicVelocity: 2332.3 },
      ...{ gamma: 1.1447, heatCapacity: 8325.3, entropy: 18658.6, soundSpeed: 1591.5 },
    };
    expectNear(result.values, expected, 2e-4);
    expect(share(result, 'OH')).toBeCloseTo(0.03334, 4);
  });

  test('12: monomethylhydrazine and dinitrogen tetroxide', () => {
    expectNear(burn('MMH:1, N2O4(L):2.5', '1000 psi').values, { temperature: 3382.32 }, 1e-4);
  });

  test('14: water condenses between 305 and 304 K', () => {
    const mixture = { by: 'moles', of: 'H2:100, O2:60' };
    const at = (temperature: number) =>
      calculateEquilibrium({
        reactants: { kind: 'gases', mixture },
        pressure: 5066.25,
        temperature,
      });
    expect(share(at(305), 'H2O(L)')).toBe(0);
    expect(share(at(304), 'H2O(L)')).toBeCloseTo(0.24884, 3);
    const expected = { molarMass: 64.179, gamma: 1.03439, heatCapacity: 95870 };
    expectNear(at(300).values, expected, 1e-3);
  });
});

// From the multiphase solver of Cantera 3.2, given every NASA gas with up to three carbon atoms.
test.each([
  ['AP:68, Al:18, HTPB:14', '7 MPa', 'Al2O3(L)', 3400.95, 27.8328, 0.30382],
  ['KNO3:65, sorbitol:35', '7 MPa', 'K2CO3(L)', 1601.53, 39.8643, 0.43637],
  ['RP-1:60, O2(L):40', '2 MPa', 'C(gr)', 1279.98, 16.618, 0.21763],
])(
  '%s at %s makes %s',
  (ingredients, pressure, name, temperature, molarMass, condensedFraction) => {
    const { values, products } = burn(ingredients, pressure);
    expect(products.filter((own) => own.isCondensed).map((own) => own.name)).toEqual([name]);
    expectNear(values, { temperature, molarMass, condensedFraction }, 1e-3);
  },
);

test('alumina that is part melted holds the flame at its melting point', () => {
  const result = burn('AP:68.5, Al:6.5, HTPB:22.5', '7 MPa');
  expect(result.values.temperature).toBeCloseTo(2327, 3);
  expect(Math.min(share(result, 'Al2O3(a)'), share(result, 'Al2O3(L)'))).toBeGreaterThan(1e-3);
});

test.skipIf(lacksSamples)("methane flames on GRI-Mech's species are as hot as Cantera's", () => {
  const { mechanism } = readSample('gri30/gri30.yaml');
  const flame = (ratio: number) => calculateEquilibrium(methane(ratio, 'O2:21, N2:79'), mechanism);
  expect(flame(0.9).values.temperature).toBeCloseTo(2133.79, 0);
  expect(flame(1).values.temperature).toBeCloseTo(2225.1, 0);
});

describe('five species', () => {
  const only = 'CH4 O2 CO2 H2O N2';

  test('burn out at exact stoichiometry', () => {
    const { temperature } = calculateEquilibrium({ ...methane(1), only }).values;
    expect(Math.abs(temperature - 2326.9)).toBeLessThan(2);
  });

  test('keep the fuel that a rich mixture cannot burn', () => {
    expect(share(calculateEquilibrium({ ...methane(2), only }), 'CH4')).toBeCloseTo(1 / 11.52, 8);
  });

  test.each(['CH4', 'CO2', 'N2', 'CH4:1, N2:1e-9'])('leave %s as it is', (of) => {
    const reactants = { kind: 'gases', mixture: { by: 'moles', of }, temperature: 400 };
    expect(calculateEquilibrium({ reactants, only }).values.temperature).toBeCloseTo(400, 4);
  });
});

test('argon has the γ and the c* of a monatomic perfect gas', () => {
  const gamma = 5 / 3;
  const characteristicVelocity = Math.sqrt((208.122 * 298.15) / gamma) * (4 / 3) ** 2;
  expectNear(burn('Ar', 1e5).values, { gamma, frozenGamma: gamma, characteristicVelocity }, 1e-5);
});

test('an ingredient may be typed with its enthalpy by the mole or by mass', () => {
  for (const enthalpy of ['-1353.7 kJ/mol', '-1776.03 cal/g']) {
    const custom = [{ name: 'sugar', formula: 'C6H8O6 H6', enthalpy }];
    const reactants = { kind: 'propellant', ingredients: 'KNO3:65, sugar:35', custom };
    const { values } = calculateEquilibrium({ reactants, pressure: '7 MPa' });
    expectNear(values, { temperature: 1601.53 }, 1e-3);
  }
});

test('any propellant keeps its elements and its enthalpy', async () => {
  const all = [...BUILT_IN_PRODUCTS.gases, ...BUILT_IN_PRODUCTS.condensed];
  const mass = fc.oneof(fc.integer({ min: 1, max: 20 }), fc.constant(1e-4));
  const part = fc.tuple(fc.constantFrom(...INGREDIENTS), mass);
  const parts = fc.uniqueArray(part, { maxLength: 3, selector: ([{ name }]) => name });
  // So that there is always a flame.
  const pilot = [{ name: 'pilot', formula: 'N2H4O2', enthalpy: 0 }, 30] as const;

  const property = fc.property(parts, fc.integer({ min: 3, max: 7 }), (chosen, decade) => {
    const given = [pilot, ...chosen];
    const ingredients = given.map(([{ name }, grams]) => `${name}:${grams}`).join(', ');
    const custom = [{ ...pilot[0], enthalpy: '0 J/mol' }];
    const reactants = { kind: 'propellant', ingredients, custom };
    const { values, products } = calculateEquilibrium({ reactants, pressure: 10 ** decade });

    const total = given.reduce((sum, [, grams]) => sum + grams, 0);
    const balance = new Map<string, number>();
    const count = (elements, enthalpy: number, massFraction: number) => {
      for (const [key, amount] of [...elements, ['enthalpy', enthalpy / 1e9]])
        balance.set(key, (balance.get(key) ?? 0) + (amount * massFraction) / molarMassOf(elements));
    };
    for (const [{ formula, enthalpy }, grams] of given)
      count(elementsIn(formula), enthalpy, -grams / total);
    for (const { name, massFraction } of products) {
      const { elements, thermo } = all.find((species) => species.name === name)!;
      count(elements, GAS_CONSTANT * thermoAt(thermo, values.temperature).enthalpy, massFraction);
    }
    for (const [key, lost] of balance) expect(Math.abs(lost), key).toBeLessThan(1e-9);
  });
  await fc.assert(property, { seed: 1311, numRuns: 25 });
});

test('what cannot be calculated is refused with its cause', () => {
  const own = (formula: string, enthalpy: string) => () =>
    calculateEquilibrium({
      reactants: {
        kind: 'propellant',
        ingredients: 'x',
        custom: [{ name: 'x', formula, enthalpy }],
      },
    });
  expect(() => burn('sorbitl', 1e5)).toThrow(/ingredients: .*Did you mean "sorbitol"/);
  expect(() => burn('water', 1e5)).toThrow(/all liquid or solid/);
  expect(() => burn('RP-1:1, O2:1', 1e5, { only: 'CO2 H2O O2' })).toThrow(/Allow more species/);
  expect(own('SO2', '0 J/mol')).toThrow(/products holds S/);
  expect(own('CH2', '-25')).toThrow(/custom\[0\].enthalpy: .* with its unit/);
  expect(own('Al(OH)3', '0 J/mol')).toThrow(/without brackets/);
  expect(own('Ar', '500 kJ/mol')).toThrow(/above 6000 K/);
});
