import { describe, expect, test } from 'vitest';
import { problemText } from '../../../solver/case/problem.ts';
import { thermoAt } from '../../../solver/chemistry/thermo.kernel.ts';
import { chemkin, errorsOf, GASES, nasa7, plain, problemsIn, read, thermoText } from './made-up.ts';

const REACTIONS = `O + H2 <=> H + OH    5.000E+04   2.500   6000.00
H + O2 (+M) <=> HO2 (+M)   4.000E+12  -0.500  -100.00
  LOW / 6.000E+19  -1.500  500.00 /
  H2O / 12.0 /  AR / 0.7 /`;
const TRANSPORT =
  'H2O  2  570.0  2.600  1.850  0.500  4.000\nAR  0  136.0  3.300  0.000  0.000  0.000\n';

describe('the same mechanism is read from files with', () => {
  const readAll = (change: (text: string) => string | Buffer) =>
    plain(
      read(change(chemkin(REACTIONS)), {
        thermo: change(thermoText()),
        transport: change(TRANSPORT),
      }).mechanism,
    );
  test.each<[string, (text: string) => string | Buffer]>([
    ['CRLF and a byte-order mark', (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`],
    ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['tabs for spaces', (text) => text.replace(/ +/g, '\t')],
    ['an indent', (text) => text.replace(/^/gm, '   ')],
    ['comments and blank lines', (text) => `! A = B\n${text.replaceAll('\n', ' ! END = 1\n\n')}`],
    ['D exponents', (text) => text.replace(/E(?=[+-])/g, 'D')],
    ['a space for the plus of an exponent', (text) => text.replaceAll('E+', 'E ')],
    ['exponents without a letter', (text) => text.replaceAll('.000E+', '.000+')],
    ['numbers that touch', (text) => text.replace(/(\d) +-/g, '$1-')],
    ['a continued line', (text) => text.replace('H + OH ', '&\n H + OH ')],
    ['short keywords', (text) => text.replace(/(ELEM|SPEC|REAC)[A-Z]+/g, '$1')],
  ])('%s', (_, change) => {
    expect(readAll(change)).toEqual(readAll((text) => text));
  });

  test('lower case', () => {
    const capitals = (value: unknown) => JSON.stringify(value).toUpperCase();
    expect(capitals(readAll((text) => text.toLowerCase()))).toBe(capitals(readAll((text) => text)));
  });
});

test('a species has its elements, fit, transport data and place', () => {
  const { species, reactions } = read(chemkin(REACTIONS), { transport: TRANSPORT }).mechanism;
  expect(plain(species[5])).toEqual({
    name: 'H2O',
    elements: { H: 2, O: 1 },
    molarMass: 18.015,
    thermo: [
      { from: 250, to: 1000, coefficients: [0, 0, 3.5, 1e-3, -2e-7, 3e-11, -4e-15, -1000, 4] },
      {
        from: 1000,
        to: 4000,
        coefficients: [0, 0, 3.25, 1.25e-3, -2e-7, 3e-11, -4e-15, -875, 5.4769388],
      },
    ],
    molecule: {
      ...{ shape: 'nonlinear', wellDepth: 570, diameter: 2.6 },
      ...{ dipole: 1.85, polarisability: 0.5, relaxation: 4 },
    },
  });
  expect(species[0].molecule).toBeUndefined();
  expect([species[5].place, reactions[1].place]).toEqual(['mech, line 2', 'mech, line 5']);
});

test('names may begin with digits and hold signs, stars, commas and brackets', () => {
  const [butene, methylene] = [
    { C: 4, H: 8 },
    { C: 1, H: 2 },
  ];
  const formulas = {
    ...{ '1-C4H8': butene, '2-C4H8': butene, 'C4H8-1,3': butene },
    ...{ 'CH2(S)': methylene, 'CH2*': methylene },
    ...{ H: { H: 1 }, 'H+': { H: 1, E: -1 }, E: { E: 1 } },
  };
  const text = `21-C4H8=2-C4H8+C4H8-1,3 1 0 0
2 2-C4H8=>7.5CH2*+.5CH2(S) 1 0 0
H++E+H=H+H 1 0 0
CH2*(+CH2(S))=CH2(S)(+CH2(S)) 1 0 0
LOW/1 0 0/`;
  const { reactions } = read(chemkin(text, '', formulas), {
    thermo: thermoText(formulas),
  }).mechanism;
  expect(reactions.map(({ equation }) => equation)).toEqual([
    '2 1-C4H8 <=> 2-C4H8 + C4H8-1,3',
    '2 2-C4H8 => 7.5 CH2* + 0.5 CH2(S)',
    'H+ + E + H <=> 2 H',
    'CH2* (+CH2(S)) <=> CH2(S) (+CH2(S))',
  ]);
});

test("a mechanism's own data come before those of a file, and its own weights before the table's", () => {
  const text = `ELEM H/1.5/ XY / 10 / END\nSPEC H2 AR END\nTHERMO ALL\n${nasa7('H2', { H: 2, Xy: 1 })}END
TRANSPORT\nH2 1 38 2.9 0 0 280\nEND`;
  const transport = `${TRANSPORT}H2 1 99 2.9 0 0 280`;
  const { species } = read(text, { transport }).mechanism;
  expect(species.map(({ molarMass }) => molarMass)).toEqual([13, 39.95]);
  expect(species.map(({ molecule }) => molecule?.wellDepth)).toEqual([38, 136]);
});

test('faulty entries that no species needs do no harm', () => {
  const broken =
    nasa7('CH4', { C: 1, H: 4 }).replace('3.25', '3.x5') + nasa7('C2', { C: 2 }).slice(0, 170);
  const thermo = thermoText().replace('\nH2 ', `\n${broken}\nH2 `);
  const transport = `CH4 7 x\n${TRANSPORT}`;
  expect(read(chemkin(''), { thermo, transport }).mechanism.species).toHaveLength(9);
});

test('blank temperatures are those of the block, and an & brings further elements', () => {
  const [heading, ...rest] = nasa7('BIG', {}).split('\n');
  const entry = [`${heading.slice(0, 45).padEnd(79)}1&`, 'C 1200 H 30', ...rest].join('\n');
  const [big] = read(`SPECIES\nBIG\nTHERMO\n300. 1200. 5000.\n${entry}END`).mechanism.species;
  expect(plain(big.elements)).toEqual({ C: 1200, H: 30 });
  expect(big.thermo.flatMap(({ from, to }) => [from, to])).toEqual([300, 1200, 1200, 5000]);
});

test('NASA-9 entropies are taken from 1 bar to 1 atm', () => {
  const text = `SPECIES\nAR\nEND\nTHERMO NASA9\n200. 1000. 6000. 20000.
AR                Made up.
 1 g 1/99 AR  1.00    0.00    0.00    0.00    0.00 0   39.9480000          0.000
    200.000   6000.0007 -2.0 -1.0  0.0  1.0  2.0  3.0  4.0  0.0            0.000
 1.000000000D+06 0.000000000D+00 2.500000000D+00 0.000000000D+00 0.000000000D+00
 0.000000000D+00 1.000000000D-12                -7.000000000D+02 4.000000000D+00
END`;
  const [argon] = read(text, { thermo: undefined }).mechanism.species;
  const { heatCapacity, enthalpy, entropy } = thermoAt(argon.thermo, 1000);
  expect(heatCapacity).toBeCloseTo(1 + 2.5 + 1, 9);
  expect(enthalpy).toBeCloseTo(-1000 + 2500 + 200 - 700, 6);
  expect(entropy).toBeCloseTo(-0.5 + 17.269388 + 0.25 + 4 - 0.013163, 5);
});

const FALLOFF = 'H+O2(+M)=HO2(+M) 1 0 0';

test.each([
  [
    'O+H2=H+H2O 1 0 0',
    /line 4: O \+ H2 <=> H \+ H2O does not balance: H is 2 on the left and 3 on/,
  ],
  ['H+H2O3=H2O+OH 1 0 0', /line 4: "H2O3" is not a declared species. Did you mean "H2O"/],
  ['2O+M=O2+M 1 0 0\nHE/2/', /line 5: "HE" is neither a declared species nor a supported keyword/],
  [
    'O+H2=H+OH 1 0 0\nH2+O=>OH+H 2 0 0',
    /line 5: H2 \+ O => OH \+ H repeats the reaction on line 4/,
  ],
  ['O+H2=H+OH 1 0 0\nDUP\nH+OH=>O+H2 2 0 0', /line 6: .* is the reverse of the reaction on line 4/],
  [
    'O+H2=H+OH 1 0 0\nLT/1 2/',
    /line 5: The keyword LT is for Landau-Teller rates, which Plenum does not/,
  ],
  ['O+H2=H+OH 1 0 0\nWIBBLE/1 2/', /line 5: "WIBBLE" is not a supported keyword/],
  ['O2+HV=>2O 1 0 0', /line 4: Reactions with light/],
  ['O+H2=H+OH 1 0', /line 4: .* does not end in three numbers/],
  ['O+H2=H+OH 1,5E4 0 0', /line 4: .* does not end in three numbers/],
  ['O+H2=H+OH 1E999 0 0', /line 4: .* does not end in three numbers/],
  ['2O+M=O2 1 0 0', /line 4: The two sides differ in their third body/],
  ['O+H2=H+OH 1 0 0\nH2O/2/', /line 4: The reaction has efficiencies, but no M/],
  ['2O+M=O2+M 1 0 0\nH2/2/ H2/3/', /line 5: H2 is given twice/],
  ['2O+M=O2+M 1 0 0\nH2/2', /line 5: The slashes .* do not pair up/],
  ['2O+M=O2+M 1 0 0\nLOW/1 0 0/', /line 4: The reaction has LOW or HIGH, but no \(\+M\)/],
  [FALLOFF, /line 4: The falloff reaction has no LOW or HIGH/],
  [`${FALLOFF}\nLOW/1 0 0/ TROE/1 2/`, /line 5: TROE has "1 2", where it needs 3 or 4 numbers/],
  [`${FALLOFF}\nLOW/1 0 0/ TROE/1 2 3/ SRI/1 2 3/`, /line 4: The reaction has both TROE and SRI/],
  [`${FALLOFF}\nLOW/1 0 0/ REV/1 0 0/`, /line 4: REV is not supported for a rate that depends on/],
  [`${FALLOFF}\nCHEB/2 2 1 2 3/`, /line 4: CHEB has 3 coefficients/],
  ['H+O2+M=HO2+M 1 0 0\nPLOG/1 1 0 0/', /line 4: A PLOG or Chebyshev rate takes no third body/],
  ['H+O2=HO2 1 0 0\nPLOG/1 -1 0 0/', /line 4: The rate at 101325 Pa is not positive/],
  ['O+H2=>H+OH 1 0 0\nREV/1 0 0/', /line 4: The irreversible reaction has REV or RORD/],
  ['O+H2=>H+OH 1 0 0\nFORD/H2 1E9/', /line 4: The order in H2 is 1000000000/],
  ['END\nO+H2=H+OH 1 0 0', /line 5: .* lies outside every block/],
  ['END\nSITE/PT/ SDEN/2.7E-9/', /line 5: Surface chemistry \(SITE\) is not supported/],
])('%j is refused', (reactions, error) => {
  expect(errorsOf(chemkin(reactions))).toEqual([expect.stringMatching(error)]);
});

test('an unknown unit is refused', () => {
  expect(errorsOf(chemkin('', 'BTU'))[0]).toMatch(/^mech, line 3: .*"BTU" is not supported/);
});

test('several faults are reported at once, but not without end', () => {
  const faults = 'O+H2=H+H2O 1 0 0\nO+X=OH 1 0 0\nH+O=OH 1 0 0\nO+H=OH 1 0 0';
  expect(problemsIn(() => read(chemkin(faults))).map(({ code, place }) => [code, place])).toEqual([
    ['chemistry/unbalanced', 'mech, line 4'],
    ['chemistry/unknown-species', 'mech, line 5'],
    ['chemistry/duplicate', 'mech, line 7'],
  ]);
  expect(errorsOf(chemkin('O+X=OH 1 0 0\n'.repeat(500)))).toHaveLength(20);
});

test.each([
  ['marked duplicates', 'O+H2=H+OH 1 0 0\nDUP\nH+OH=O+H2 2 0 0\nduplicate'],
  ['the two directions', 'O+H2=>H+OH 1 0 0\nH+OH=>O+H2 2 0 0'],
  ['different third bodies', `H+O2+M=HO2+M 1 0 0\nH+O2+AR=HO2+AR 1 0 0\n${FALLOFF}\nLOW/1 0 0/`],
])('%s need no warning', (_, reactions) => {
  expect(read(chemkin(reactions)).warnings).toEqual([]);
});

test.each([
  [chemkin('O+H2=H+OH 1 0 0\nDUP'), /line 4: .* is marked as a duplicate, but has no partner/],
  [chemkin('O+H2=H+OH 1 0 0').replace(/END\n$/, ''), /line 4: The reactions stop without an END/],
  [`My mechanism\n${chemkin('')}`, /line 1: "My mechanism" lies outside every block/],
  [chemkin('').replace('SPECIES', 'SPECIES OH'), /line 2: "OH" is already declared/],
])('a doubtful file warns (%#)', (text, warning) => {
  expect(read(text).warnings.map(problemText)).toEqual([expect.stringMatching(warning)]);
});

const WITHOUT_OH = Object.fromEntries(Object.entries(GASES).filter(([name]) => name !== 'OH'));

test.each([
  [{ thermo: undefined }, 'thermo', /^mech: The mechanism has no thermodynamic data of its own/],
  [{ thermo: thermoText(WITHOUT_OH) }, 'thermo', /^mech, line 2: OH has no .* or in therm.dat/],
  [
    { thermo: thermoText().replace('1.25000000E', '1.25OOOOOOE') },
    'thermo',
    /^therm.dat, line 4: .* 5 numbers/,
  ],
  [
    { thermo: thermoText().slice(0, -85) },
    'thermo',
    /^therm.dat, line 37: .* AR have 2 of their 3/,
  ],
  [{ thermo: thermoText().slice(0, -32) }, 'thermo', /^therm.dat, line 38: .* AR need 4 numbers/],
  [
    { thermo: thermoText().replace('4000.', ' 200.') },
    'thermo',
    /^therm.dat, line 3: The fit of H/,
  ],
  [
    { thermo: thermoText({ ...GASES, AR: { Q: 1 } }) },
    'mechanism',
    /line 2: AR holds the element Q/,
  ],
  [
    { transport: `${TRANSPORT}OH 3 80 2.7 0 0 0` },
    'transport',
    /^tran.dat, line 3: .* of OH cannot be/,
  ],
  [{ transport: `${TRANSPORT}OH 1 80 0 0 0 0` }, 'transport', /^tran.dat, line 3: .* out of range/],
  [{ thermo: TRANSPORT }, 'thermo', /holds transport data, not NASA-7 .* Set it as "transport"/],
  [{ transport: thermoText() }, 'transport', /holds thermodynamic data, .* Set it as "thermo"/],
  [{ thermo: chemkin('') }, 'thermo', /holds a CHEMKIN mechanism, .* Set it as "mechanism"/],
  [{ thermo: ' \n' }, 'thermo', /^therm.dat: The file is empty/],
  [{ thermo: Buffer.from([0, 1, 2, 3, 4, 5]) }, 'thermo', /^therm.dat: The file is not text/],
])('faulty data are refused, and their setting blamed (%#)', (files, setting, error) => {
  const problems = problemsIn(() => read(chemkin('O+H2=H+OH 1 0 0'), files));
  expect(problems.map(problemText)).toEqual([expect.stringMatching(error)]);
  expect(problems[0].path).toEqual([setting]);
});
