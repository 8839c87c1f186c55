import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { builtInMechanism } from '../../../solver/chemistry/built-in/schemes.ts';
import { kineticsOf } from '../../../solver/chemistry/kinetics.kernel.ts';
import type { Species } from '../../../solver/chemistry/mechanism.ts';
import type { ChemistrySettings } from '../../../solver/chemistry/settings.ts';
import { thermoAt } from '../../../solver/chemistry/thermo.kernel.ts';
import { conditionsFor, plain, read } from './made-up.ts';
import { lacksSamples, readSample, samplePath } from './samples.ts';

const GRI_DATA = { thermo: 'gri30/gri30_thermo.dat', transport: 'gri30/gri30_tran.dat' };

const properties = ({ thermo, ...rest }: Species) =>
  plain({ ...rest, fit: [400, 1200, 2900].map((temperature) => thermoAt(thermo, temperature)) });

describe.skipIf(lacksSamples)('published mechanisms', () => {
  test.each([
    ['gri30/gri30.inp', 'gri30/gri30.yaml', 53, 325],
    ['drm19/mechanism.inp', 'drm19/mechanism.yaml', 21, 84],
    ['ethylene32/mechanism.inp', 'ethylene32/mechanism.yaml', 32, 206],
  ])('%s is the same as %s', (chemkin, yaml, speciesCount, reactionCount) => {
    const [own, twin] = [readSample(chemkin), readSample(yaml)];
    expect(own.warnings.map(({ code }) => code)).toEqual(['chemistry/found-data']);
    expect(twin.warnings).toEqual([]);
    const { species, reactions } = own.mechanism;
    expect([species.length, reactions.length]).toEqual([speciesCount, reactionCount]);
    expect(species.every(({ molecule }) => molecule)).toBe(true);
    expect(species.map(properties)).toEqual(twin.mechanism.species.map(properties));
    const rates = (list: typeof reactions) => plain(list.map((one) => ({ ...one, equation: '' })));
    expect(rates(reactions)).toEqual(rates(twin.mechanism.reactions));
    const [produced, expected] = [own, twin].map(
      ({ mechanism }) => kineticsOf(mechanism).production(conditionsFor(mechanism)).rates,
    );
    expect(expected.filter((rate) => rate !== 0).length).toBeGreaterThan(speciesCount - 3);
    expect(plain(produced)).toEqual(plain(expected));
  });

  test('GRI-Mech without nitrogen chemistry takes its species from a larger database', () => {
    const { mechanism, warnings } = readSample('gri30/gri30_noNOx.inp', GRI_DATA);
    expect([mechanism.species.length, mechanism.reactions.length]).toEqual([36, 219]);
    expect(warnings).toEqual([]);
  });

  test("NASA's database serves as the thermodynamic data, for 1 atm", () => {
    const { species } = read('ELEM C O AR END SPEC CO2 AR co END', {
      thermo: readFileSync(samplePath('nasa/thermo.inp')),
    }).mechanism;
    expect(species.map(({ elements }) => plain(elements))).toEqual([
      { C: 1, O: 2 },
      { Ar: 1 },
      { C: 1, O: 1 },
    ]);
    // CODATA's key values for CO₂: −393.51 kJ/mol, and 213.785 J/(mol K) at 1 bar, so 213.676 at 1 atm.
    const { enthalpy, entropy } = thermoAt(species[0].thermo, 298.15);
    expect(enthalpy * 8.31451e-3).toBeCloseTo(-393.51, 2);
    expect(entropy * 8.31451).toBeCloseTo(213.676, 2);
  });

  test("a formula that NASA's database has as isomers is not guessed", () => {
    const thermo = readFileSync(samplePath('nasa/thermo.inp'));
    expect(() => read('SPECIES\nC2H2', { thermo })).toThrow(/It has C2H2,acetylene and C2H2,vinyl/);
  });

  test('the first ideal gas is the default, and a real gas or a solid is refused', () => {
    const { mechanism, phase } = readSample('h2o2.yaml');
    expect([phase, mechanism.species.length, mechanism.reactions.length]).toEqual([
      'ohmech',
      10,
      29,
    ]);
    expect(() => readSample('h2o2.yaml', { phase: 'ohmech-RK' })).toThrow(/Redlich-Kwong.*ohmech/);
    expect(() => readSample('graphite.yaml')).toThrow(/fixed-stoichiometry.*ideal gas/);
  });

  test.each([
    ['one-step', 'methane-one-step'],
    ['one-step-fractional', 'methane-fractional'],
    ['two-step', 'methane-two-step'],
  ])('the phase %s of the global steps is the built-in %s', (phase, scheme) => {
    const { mechanism } = readSample('methane-global.yaml', { phase });
    expect(mechanism.species[0].place).toMatch(/^gri30\/gri30.yaml, line \d+$/);
    const builtIn = builtInMechanism({ scheme } as ChemistrySettings);
    expect(plain(builtIn.reactions)).toEqual(plain(mechanism.reactions));
  });
});
