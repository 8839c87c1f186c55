import { expect, test } from 'vitest';
import { problemText } from '../../../solver/case/problem.ts';
import { thermoAt } from '../../../solver/chemistry/thermo.kernel.ts';
import { cantera, errorsOf, plain, problemsIn, read, yamlSpecies } from './made-up.ts';

const step = (equation: string, more = '') =>
  `- {equation: ${equation}, rate-constant: [1, 0, 0]${more && `, ${more}`}}\n`;

const PHASES = `phases:
- {name: dense, thermo: Redlich-Kwong}
- {name: whole, thermo: ideal-gas, species: all, kinetics: gas}
- {name: few, thermo: ideal-gas, species: [O2, O], kinetics: gas, reactions: declared-species}
- {name: still, thermo: ideal-gas, species: [O2], kinetics: gas, reactions: none}
- name: mixed
  thermo: ideal-gas
  species: [{species: [H, H2]}, {nitrogen: all}]
  kinetics: gas
  reactions: [extra, {reactions: declared-species}]
- {name: sifted, thermo: ideal-gas, elements: [O], skip-undeclared-elements: true, reactions: none}
reactions:
${step('2 O + M <=> O2 + M', 'efficiencies: {H2O: 5}')}${step('2 H <=> H2')}
extra:
${step('2 NO => N2O2')}
${yamlSpecies()}${yamlSpecies({ NO: { N: 1, O: 1 }, N2O2: { N: 2, O: 2 } })
  .replace('species', 'nitrogen')
  .replaceAll("'", '')}`;

test.each([
  [undefined, 'H O H2 O2 OH H2O HO2 H2O2 AR', ['2 O + M <=> O2 + M', '2 H <=> H2']],
  ['few', 'O2 O', ['2 O + M <=> O2 + M']],
  ['still', 'O2', []],
  ['mixed', 'H H2 NO N2O2', ['2 NO => N2O2', '2 H <=> H2']],
  ['sifted', 'O O2', []],
])('the phase %s takes its own species and reactions', (phase, names, equations) => {
  const { species, reactions } = read(PHASES, { phase }).mechanism;
  expect(species.map(({ name }) => name).join(' ')).toBe(names);
  expect(reactions.map(({ equation }) => equation)).toEqual(equations);
});

test.each([
  ['hole', /no phase "hole". Did you mean "whole"/],
  ['dense', /line 2: The phase "dense" has the model "Redlich-Kwong". .* Choose "whole"/],
])('the phase %s is refused at its setting', (phase, error) => {
  const [problem] = problemsIn(() => read(PHASES, { phase }));
  expect(problemText(problem)).toMatch(error);
  expect(problem.path).toEqual(['phase']);
});

const withSpecies = (entry: string, more = '') =>
  `phases: [{name: gas, thermo: ideal-gas}]\nspecies:\n- name: X\n  composition: {Ar: 1}\n  ${entry}\n${more}`;
const NASA9 =
  'model: NASA9, temperature-ranges: [200, 6000], data: [[1.0e+6, 0, 2.5, 0, 0, 0, 0, -700, 4]]';

test.each([
  [`{${NASA9}}`, [3.5, 800, 20.769388]],
  [`{${NASA9}, reference-pressure: 1 bar}`, [3.5, 800, 20.769388 - 0.013163]],
  [
    '{model: constant-cp, T0: 500 K, h0: 8.314462618 kJ/mol, s0: 83144.62618, cp0: 24.94338785 J/mol/K}',
    [3, 1000 + 1500, 10 + 3 * 0.693147],
  ],
])('the fit %s', (thermo, expected) => {
  const [species] = read(withSpecies(`thermo: ${thermo}`)).mechanism.species;
  const { heatCapacity, enthalpy, entropy } = thermoAt(species.thermo, 1000);
  [heatCapacity, enthalpy, entropy].forEach((value, n) =>
    expect(value).toBeCloseTo(expected[n], 5),
  );
});

test('transport data keep their customary units, and a file may weigh its own elements', () => {
  const transport =
    'transport: {model: gas, geometry: linear, well-depth: 98, diameter: 3.6, polarizability: 1.7}';
  const more = 'units: {length: cm}\nelements: [{symbol: Ar, atomic-weight: 36}]';
  const [species] = read(withSpecies(`thermo: {${NASA9}}\n  ${transport}`, more)).mechanism.species;
  expect([species.molarMass, species.place]).toEqual([36, 'mech, line 3']);
  expect(species.molecule).toEqual({
    ...{ shape: 'linear', wellDepth: 98, diameter: 3.6 },
    ...{ dipole: 0, polarisability: 1.7, relaxation: 0 },
  });
});

test('an alias stands for its anchor', () => {
  const text =
    step('2 O + M <=> O2 + M', 'efficiencies: &usual {H2O: 5}') +
    step('2 H + M <=> H2 + M', 'efficiencies: *usual');
  expect(plain(read(cantera(text)).mechanism.reactions[1].collider?.efficiencies)).toEqual({
    H2O: 5,
  });
});

const SWAP = 'O + H2 <=> H + OH';

test.each([
  [cantera(step('O + H2 <=> H + H2O')), /line 4: .* does not balance: H is 2 on the left and 3/],
  [cantera(step('O + N2 <=> N + NO')), /line 4: "N2" is not a declared species/],
  [cantera(step('2 O + M <=> O2 + M', 'efficiencies: {N2: 2}')), /line 4: "N2" is not a declared/],
  [cantera(step(SWAP) + step('OH + H <=> O + H2')), /line 5: .* reverse of the reaction on line 4/],
  [
    cantera(step(SWAP, 'type: Blowers-Masel')),
    /line 4: The rate form "Blowers-Masel" is not supported/,
  ],
  [
    cantera(step(SWAP, 'sticking-coefficient: [1, 0, 0]')),
    /"sticking-coefficient" is not supported/,
  ],
  [cantera(step(SWAP, 'type: Chebyshev')), /line 4: This entry has no "temperature-range"/],
  [cantera(step('2 O (+M) <=> O2 (+M)', 'type: three-body')), /does not suit the type/],
  [cantera(step(SWAP).replace('[1', '[-1')), /line 4: .* negative factor. .* "negative-A: true"/],
  [cantera(step(SWAP, 'orders: {O2: 1}')), /"nonreactant-orders: true"/],
  [
    cantera(step(SWAP).replace('[1', '[1 1/s')),
    /"1\/s" is the wrong unit .* m\^3\*s\^-1\*kmol\^-1/,
  ],
  [cantera(step(SWAP).replace('[1', '[fast')), /line 4: "rate-constant" is "fast", not a number/],
  [cantera(step(SWAP), '{length: furlong}'), /line 1: "furlong" is not a unit/],
  [cantera(step(SWAP, `equation: ${SWAP}`)), /line 4: "equation" is given twice/],
  [cantera('- equation: [O'), /line \d+: This is not valid YAML/],
  [cantera('  []').replace('gas}', 'gas, species: [H, CH4]}'), /line 2: "CH4" has no entry/],
  [
    cantera('  []').replace('gas}', 'gas, reactions: [reaction]}'),
    /no section "reaction". Did you/,
  ],
  [
    cantera('  []').replace('gas}', 'gas, species: [{a.yaml/species: all}]}'),
    /"a.yaml" was not found/,
  ],
  [withSpecies('note: bare'), /line 3: X has no thermodynamic data/],
  [withSpecies('thermo: {model: Shomate}'), /line 5: The thermodynamic model "Shomate" of X/],
  [withSpecies(`thermo: {${NASA9.replace('-700, ', '')}}`), /line 5: .* not a row of 9 numbers/],
  [yamlSpecies(), /The file defines no phase/],
  ["ideal_gas(name='gas')", /old CTI or XML form.* cti2yaml/],
])('a faulty file is refused (%#)', (text, error) => {
  expect(errorsOf(text)).toEqual([expect.stringMatching(error)]);
});

test.each([
  [cantera(step(SWAP, 'duplicat: true')), /line 4: The key "duplicat" .* Did you mean "duplicate"/],
  [cantera(step(SWAP)).replace(', kinetics: gas', ''), /line 2: The phase has no "kinetics"/],
  [
    cantera(step(SWAP)).replace('gas}', 'gas}, {name: wall, thermo: ideal-surface}'),
    /Surface reactions are not supported: the phase "wall" is left out/,
  ],
])('what is left out is named (%#)', (text, warning) => {
  expect(read(text).warnings.map(problemText)).toEqual([expect.stringMatching(warning)]);
});
