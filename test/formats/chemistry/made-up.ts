// Small mechanisms with made-up data, written in both formats.
import { InputError, problemText, type Problem } from '../../../solver/case/problem.ts';
import { readMechanism } from '../../../solver/formats/chemistry/mechanism-file.ts';

export type Formulas = Record<string, Record<string, number>>;

export const GASES: Formulas = {
  H: { H: 1 },
  O: { O: 1 },
  H2: { H: 2 },
  O2: { O: 2 },
  OH: { O: 1, H: 1 },
  H2O: { H: 2, O: 1 },
  HO2: { H: 1, O: 2 },
  H2O2: { H: 2, O: 2 },
  AR: { Ar: 1 },
};

const LOW = [3.5, 1e-3, -2e-7, 3e-11, -4e-15, -1000, 4];
const HIGH = [3.25, 1.25e-3, -2e-7, 3e-11, -4e-15, -875, 5.47693882];

const field = (value: number) =>
  value
    .toExponential(8)
    .toUpperCase()
    .replace(/([+-])(\d)$/, '$10$2')
    .padStart(15);

/** Four lines. Every species has the same fit. */
export function nasa7(name: string, formula: Record<string, number>): string {
  const elements = Object.entries(formula).map(
    ([symbol, count]) => symbol.toUpperCase().padEnd(2) + String(count).padStart(3),
  );
  const fields = [...HIGH, ...LOW].map(field);
  return [
    `${name.padEnd(18)}T 1/99${elements.join('').padEnd(20)}G   250.000  4000.000 1000.00`,
    ...[0, 5, 10].map((start) => fields.slice(start, start + 5).join('')),
  ]
    .map((line, n) => `${line.padEnd(79)}${n + 1}\n`)
    .join('');
}

export const thermoText = (formulas = GASES) =>
  `THERMO\n   300.000  1000.000  5000.000\n${Object.entries(formulas)
    .map(([name, formula]) => nasa7(name, formula))
    .join('')}END\n`;

/** The reactions start on line 4. */
export const chemkin = (reactions: string, units = '', formulas = GASES) =>
  `ELEMENTS H O C AR E END\nSPECIES ${Object.keys(formulas).join(' ')} END\nREACTIONS ${units}\n${reactions}\nEND\n`;

export const CGS = '{length: cm, quantity: mol, activation-energy: cal/mol}';

const FIT = `{model: NASA7, temperature-ranges: [250, 1000, 4000], data: [[${LOW}], [${HIGH}]]}`;

export const yamlSpecies = (formulas = GASES) =>
  `species:\n${Object.entries(formulas)
    .map(
      ([name, of]) => `- {name: '${name}', composition: ${JSON.stringify(of)}, thermo: ${FIT}}\n`,
    )
    .join('')}`;

/** The reactions start on line 4. */
export const cantera = (reactions: string, units = CGS, formulas = GASES) =>
  `units: ${units}\nphases: [{name: gas, thermo: ideal-gas, kinetics: gas}]\nreactions:\n${reactions}\n${yamlSpecies(formulas)}`;

type Text = string | Uint8Array;
const fileOf = (name: string, text?: Text) =>
  text === undefined ? undefined : { name, bytes: Buffer.from(text) };

export const read = (text: Text, more: { thermo?: Text; transport?: Text; phase?: string } = {}) =>
  readMechanism({
    mechanism: fileOf('mech', text)!,
    thermo: fileOf('therm.dat', 'thermo' in more ? more.thermo : thermoText()),
    transport: fileOf('tran.dat', more.transport),
    phase: more.phase,
  });

export function problemsIn(attempt: () => unknown): Problem[] {
  try {
    attempt();
  } catch (error) {
    if (error instanceof InputError) return error.problems;
    throw error;
  }
  throw new Error('It was not refused.');
}

export const errorsOf = (...input: Parameters<typeof read>) =>
  problemsIn(() => read(...input)).map(problemText);

/** Numbers are rounded, so that two conversions of units compare as equal. */
export const plain = (value: unknown) =>
  JSON.parse(
    JSON.stringify(value, (key, member) => {
      if (key === 'place') return undefined;
      if (member instanceof Map) return Object.fromEntries(member);
      return typeof member === 'number' ? Number(member.toPrecision(8)) : member;
    }),
  );

/** At 1300 K and 2 bar, with the moles of the species as 1 : 2 : 3 and so on. */
export function conditionsFor({ species }: { species: readonly unknown[] }) {
  const [temperature, pressure] = [1300, 2e5];
  const share =
    pressure / (8314.462618 * temperature) / ((species.length * (species.length + 1)) / 2);
  return { temperature, pressure, concentrations: species.map((_, n) => (n + 1) * share) };
}
