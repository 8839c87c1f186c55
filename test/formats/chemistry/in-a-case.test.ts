import { expect, test } from 'vitest';
import { problemText } from '../../../solver/case/problem.ts';
import type { ChemistrySettings } from '../../../solver/chemistry/settings.ts';
import { chemistryIn } from '../../../solver/simulation/file-chemistry.ts';
import { chemkin, plain, problemsIn, thermoText } from './made-up.ts';

const BLANK = { scheme: 'none', steps: [], mechanism: '', thermo: '', transport: '' };

function chemistry(settings: Partial<ChemistrySettings>, texts: Record<string, string> = {}) {
  const files = new Map(Object.entries(texts).map(([name, text]) => [name, Buffer.from(text)]));
  return chemistryIn(files)({ ...BLANK, ...settings } as ChemistrySettings, ['physics']);
}

const NAMED = { mechanism: 'a.inp', thermo: 'a.dat' };
const filesWith = (reactions: string) => ({ 'a.inp': chemkin(reactions), 'a.dat': thermoText() });

test('the same content gives the same mechanism, and other content another', () => {
  const [first, again, other] = ['1', '1', '2'].map(
    (factor) => chemistry(NAMED, filesWith(`O+H=OH ${factor}E3 0 0`)).mechanism,
  );
  expect(again).toBe(first);
  expect(other.reactions[0].rate).toMatchObject({ factor: 2 });
});

test('a problem has the place in its file and the path of its setting, each time', () => {
  for (let time = 0; time < 2; time++) {
    const [problem] = problemsIn(() => chemistry(NAMED, filesWith('O+H=H2O 1 0 0')));
    expect(problem).toMatchObject({ place: 'a.inp, line 4', path: ['physics', 'mechanism'] });
  }
  const [lost] = problemsIn(() => chemistry({ ...NAMED, transport: 'gone' }, filesWith('')));
  expect(lost.path).toEqual(['physics', 'transport']);
});

test('data without a mechanism warn that they are unused', () => {
  const [warning] = chemistry({ thermo: 'a.dat' }).warnings;
  expect(problemText(warning)).toMatch(/^physics.thermo: "a.dat" is not used/);
});

// The factor in kmol and m is that in mol and cm, times 0.001 to the total order less one.
test.each([
  ['methane-one-step', 1.08e14, 24355.8],
  ['methane-fractional', 6.9918e11, 24355.8],
  ['methane-two-step', 1.18642e12, 24355.8],
  ['hydrogen', 5.6921e11, 17614],
  ['propane', 4.8361e9, 15096.6],
] as const)('the scheme %s is in SI units', (scheme, factor, activationTemperature) => {
  const [{ rate }] = plain(chemistry({ scheme }).mechanism.reactions);
  expect(rate.factor / factor).toBeCloseTo(1, 4);
  expect(rate.activationTemperature).toBeCloseTo(activationTemperature, 1);
});

const typed = (equation: string, orders = {}) => ({
  ...{ equation, factor: 5, exponent: 1, activationTemperature: 900 },
  orders: new Map<string, number>(Object.entries(orders)),
});

test('typed steps are among the common gases, in any case of letters', () => {
  const steps = [typed('co + 0.5o2 <=> CO2', { h2o: 0.5 })];
  expect(plain(chemistry({ scheme: 'typed', steps }).mechanism.reactions)).toEqual([
    {
      equation: 'CO + 0.5 O2 <=> CO2',
      reactants: { CO: 1, O2: 0.5 },
      products: { CO2: 1 },
      isReversible: true,
      rate: { form: 'arrhenius', factor: 5, exponent: 1, activationTemperature: 900 },
      orders: { H2O: 0.5 },
    },
  ]);
});

test('each faulty step is reported at its own setting', () => {
  const steps = [
    typed('CH4 + O2 => CO2'),
    typed('2 H2 + O2 => 2 H2O', { XY: 1 }),
    typed('H2 + O2'),
  ];
  expect(problemsIn(() => chemistry({ scheme: 'typed', steps })).map(problemText)).toEqual([
    expect.stringMatching(/^physics.steps\[0\].equation: .* H is 4 on the left and 0 on the right/),
    expect.stringMatching(/^physics.steps\[1\].orders: "XY" is not a declared species/),
    expect.stringMatching(/^physics.steps\[2\].equation: The equation needs exactly one arrow/),
  ]);
  expect(() => chemistry({ scheme: 'typed' })).toThrow(/No step is typed/);
});
