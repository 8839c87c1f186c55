import { expect, test } from 'vitest';
import { HYDROGEN_MECHANISM } from '../chemistry/small-mechanism.ts';
import { terminals } from './plenum.ts';

const newTerminal = terminals();
const plenum = (...args: string[]) => newTerminal().plenum('equilibrium', ...args);

test("it gives CEA's example 8 as JSON, with an ingredient defined on the line", async () => {
  const { json, status } = await plenum(
    ...['--propellant', 'LH2:1, O2(L):5.55157', '--define', 'LH2=H2, -9012 J/mol'],
    ...['--pressure', '53.3172bar', '--json'],
  );
  expect(status).toBe(0);
  expect(json.characteristicVelocity).toBeCloseTo(2332.3, 0);
  expect(json.products[0]).toMatchObject({ name: 'H2O', isCondensed: false });
});

test('it prints a flame as text', async () => {
  const { stdout } = await plenum('--fuel=CH4', '--temperature=300', '--only=CH4,O2,CO2,H2O,N2');
  expect(stdout).toMatch(/Temperature +232[67](\.\d)? K/);
});

test("it takes a mechanism's species for the products", async () => {
  const terminal = newTerminal();
  terminal.write('h2.inp', HYDROGEN_MECHANISM);
  const { json } = await terminal.plenum(
    'equilibrium',
    '--moles=H2:1, O2:0.5, N2:9',
    '--mechanism=h2.inp',
    '--json',
  );
  // Its heat capacities are constant: 5.2 R for the water, and 4 R for the nitrogen.
  expect(json.temperature).toBeCloseTo(298.15 + 241_800 / (8.31446 * (5.2 + 9 * 4)), 1);
});

test.each([
  [['--fuel=H2', '--mechanism=lost.inp'], /lost\.inp: /],
  [[], /No reactants are given/],
  [['--fuel=CH5'], /--fuel: .*no species "CH5"/],
  [['--fuel=CH4', '--hold=5m'], /--hold: .*a temperature is needed/],
  [['--propellant=AP', '--ratio=2'], /--ratio: It does not go with --propellant/],
])('%j is bad input', async (args, message) => {
  const { status, stderr } = await plenum(...args);
  expect(stderr).toMatch(message);
  expect(status).toBe(2);
});
