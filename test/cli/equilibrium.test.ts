import { expect, test } from 'vitest';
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

test.each([
  [[], /No reactants are given/],
  [['--fuel=CH5'], /--fuel: .*no species "CH5"/],
  [['--fuel=CH4', '--hold=5m'], /--hold: .*a temperature is needed/],
  [['--propellant=AP', '--ratio=2'], /--ratio: It does not go with --propellant/],
])('%j is bad input', async (args, message) => {
  const { status, stderr } = await plenum(...args);
  expect(stderr).toMatch(message);
  expect(status).toBe(2);
});
