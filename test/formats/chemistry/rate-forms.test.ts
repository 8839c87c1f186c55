import { describe, expect, test } from 'vitest';
import { kineticsOf } from '../../../solver/chemistry/kinetics.kernel.ts';
import { cantera, chemkin, conditionsFor, plain, read } from './made-up.ts';
import { CANTERA_RATES, RATE_FORMS } from './rate-forms.ts';

const forms = RATE_FORMS.map((form, n) => ({ ...form, rates: CANTERA_RATES[n] }));

describe.each([
  ['chemkin', chemkin],
  ['cantera', cantera],
] as const)('in the %s format', (format, fileOf) => {
  test.each(forms)('$name', ({ expected, rates, ...texts }) => {
    const { mechanism, warnings } = read(fileOf(texts[format]));
    expect(warnings).toEqual([]);
    const [reaction] = plain(mechanism.reactions);
    expect(reaction).toEqual({ ...reaction, collider: undefined, ...plain(expected) });
    const [{ forward, reverse }] = kineticsOf(mechanism).progress(conditionsFor(mechanism));
    for (const [n, rate] of [forward, reverse].entries())
      expect(Math.abs(rate - rates[n])).toBeLessThanOrEqual(2e-6 * Math.abs(rates[n]));
  });
});

const rateOf = (text: string) => plain(read(text).mechanism.reactions[0].rate);

/** 2e13 cm³/(mol s) and 5000 K, which is 41,572.313 J/mol, 9936.0213 cal/mol and 0.43086666 eV. */
function expectTheRate({ factor, activationTemperature }: Record<string, number>) {
  expect(factor / 2e10).toBeCloseTo(1, 6);
  expect(activationTemperature).toBeCloseTo(5000, 3);
}

test.each([
  ['', '2E13 0 9936.0213'],
  ['CAL/MOLE MOLES', '2E13 0 9936.0213'],
  ['kcal/mole', '2E13 0 9.9360213'],
  ['JOULES/MOLE', '2E13 0 41572.313'],
  ['KJOULES/MOLE', '2E13 0 41.572313'],
  ['KELVINS', '2E13 0 5000'],
  ['MOLECULES EVOLTS', '3.3210781E-11 0 0.43086666'],
  ['EVOLTS', '2E13 0 9.9360213\n UNITS /KCAL/MOLE/'],
  ['', '3.3210781E-11 0 5000\n UNITS /KELVIN MOLECULE/'],
])('CHEMKIN units "%s" with %j', (units, numbers) => {
  expectTheRate(rateOf(chemkin(`O+H2=H+OH ${numbers}`, units)));
});

test.each([
  ['{}', '[2.0e+10, 0, 41572313]'],
  ['{length: cm, quantity: mol}', '[2.0e+13, 0, 41572.313]'],
  ['{quantity: mol, energy: kcal, time: ms}', '[2.0e+4, 0, 9.9360213]'],
  ['{length: cm, quantity: molec, activation-energy: eV}', '[3.3210781e-11, 0, 0.43086666]'],
  ['{activation-energy: K}', '[2.0e+10, 0, 5000]'],
  ['{length: mm}', '{A: 2.0e+13 cm^3/mol/s, b: 0, Ea: 41.572313 kJ/mol}'],
  ['{length: mm}', '[2.0e+13, 0, 5000 K]\n  units: {length: cm, quantity: mol}'],
])('YAML units %s with %j', (units, rate) => {
  expectTheRate(rateOf(cantera(`- equation: O + H2 <=> H + OH\n  rate-constant: ${rate}`, units)));
});

test('a list of reactions may begin with its own units', () => {
  const reactions = `- units: {length: m, quantity: kmol, activation-energy: K}
- {equation: O + H2 <=> H + OH, rate-constant: [2.0e+10, 0, 5000]}`;
  expectTheRate(rateOf(cantera(reactions)));
});

test("a reverse rate has the units of the products' orders and the third body", () => {
  const text = 'H2O2+M=2OH+M 1E16 0 0\nREV/3E15 -1 0/\nH+OH=H2O 1 0 0\nREV/5E9 0 0/ RORD/H2O 2/';
  const [first, second] = plain(read(chemkin(text)).mechanism.reactions);
  expect(first.reverseRate).toEqual({ factor: 3e9, exponent: -1, activationTemperature: 0 });
  expect(second).toMatchObject({ reverseRate: { factor: 5e6 }, reverseOrders: { H2O: 2 } });
});

test('a reverse rate of zero makes a reaction irreversible, so that its reverse may follow', () => {
  const text = 'O+H2=H+OH 1 0 0\nREV/0 0 0/\nH+OH=O+H2 1 0 0\nREV/0 0 0/';
  const equations = read(chemkin(text)).mechanism.reactions.map(({ equation }) => equation);
  expect(equations).toEqual(['O + H2 => H + OH', 'H + OH => O + H2']);
});

test('in YAML, the one third body may have an efficiency, and the others a default', () => {
  const text = `- {equation: 2 O + AR <=> O2 + AR, rate-constant: [1.0e+6, 0, 0], efficiencies: {AR: 3}}
- {equation: 2 H + M <=> H2 + M, rate-constant: [1, 0, 0], default-efficiency: 0.5}`;
  const [first, second] = plain(read(cantera(text)).mechanism.reactions);
  expect([first.reactants, first.rate.factor]).toEqual([{ O: 2 }, 1]);
  expect(first.collider).toEqual({ usual: 0, efficiencies: { AR: 3 } });
  expect(second.collider).toEqual({ usual: 0.5, efficiencies: {} });
});
