// How a case names its chemistry and its mixtures.
import { z } from 'zod';
import { composition } from '../case/composition.ts';
import type { Path, Problem } from '../case/problem.ts';
import { choice, described, file, group, name, quantity, text } from '../case/settings.ts';
import type { Mechanism } from './mechanism.ts';

const SCHEME_LABELS = {
  'methane-one-step': 'Methane, one step',
  'methane-fractional': 'Methane, one step of fractional order',
  'methane-two-step': 'Methane, two steps',
  hydrogen: 'Hydrogen, one step',
  propane: 'Propane, one step',
  typed: 'Steps typed here',
  none: 'None: gases that only mix',
};

export type SchemeName = keyof typeof SCHEME_LABELS;

const step = group(
  { label: 'Step' },
  {
    equation: text({ label: 'Equation', default: 'CH4 + 2 O2 => CO2 + 2 H2O' }),
    factor: quantity('number', {
      label: 'Factor A',
      help: 'Of k = A·T^b·exp(−Ta/T), in kmol, m and s.',
      default: '1.08e14',
      above: 0,
    }),
    exponent: quantity('number', { label: 'Exponent b', default: 0 }),
    activationTemperature: quantity('temperature', {
      label: 'Activation temperature Ta',
      help: 'The activation energy over the gas constant.',
      default: '24356 K',
    }),
    orders: composition('values', {
      label: 'Orders',
      help: 'Those that differ from the coefficients in the equation.',
    }).optional(),
  },
);

const whenMechanism = (hasFile: boolean) => ({ path: ['physics', 'mechanism'], hasFile });

export const chemistrySettings = () => ({
  scheme: choice(Object.keys(SCHEME_LABELS) as SchemeName[], {
    label: 'Built-in chemistry',
    help: 'A mechanism file takes its place.',
    default: 'methane-one-step',
    labels: SCHEME_LABELS,
    needs: whenMechanism(false),
  }),
  steps: described(
    { label: 'Steps', needs: { path: ['physics', 'scheme'], oneOf: ['typed'] } },
    z.array(step).prefault([]),
  ),
  mechanism: file({ label: 'Mechanism', help: 'CHEMKIN, or Cantera YAML.', default: '' }),
  thermo: file({
    label: 'Thermodynamic data',
    help: 'NASA-7 or NASA-9 fits, where the mechanism has none of its own.',
    default: '',
    needs: whenMechanism(true),
  }),
  transport: file({
    label: 'Transport data',
    help: "In CHEMKIN's form, where the mechanism has none of its own.",
    default: '',
    needs: whenMechanism(true),
  }),
  phase: name({
    label: 'Phase',
    help: 'Of a YAML file that has several. Without a value, the first ideal gas.',
    isAdvanced: true,
    needs: whenMechanism(true),
  }).optional(),
});

export type ChemistrySettings = z.output<z.ZodObject<ReturnType<typeof chemistrySettings>>>;

/** Gives the chemistry that settings at a path name, with its warnings. Throws an InputError. */
export type ChemistryReader = (
  settings: ChemistrySettings,
  path: Path,
) => { mechanism: Mechanism; warnings: Problem[] };

const fractions = <const By extends string>(by: By, label: string) =>
  group(
    { label },
    { by: z.literal(by), of: composition('fractions', { label: 'Species', default: 'air' }) },
  );

export const mixtureSchema = () =>
  described(
    { label: 'Mixture', tagLabel: 'Mixture by' },
    z.discriminatedUnion('by', [
      group(
        { label: 'Moles', help: 'In any proportion. "air" is O2:1, N2:3.76.' },
        {
          by: z.literal('moles'),
          of: composition('proportions', { label: 'Species', default: 'air' }),
        },
      ),
      fractions('mole-fractions', 'Mole fractions'),
      fractions('mass-fractions', 'Mass fractions'),
      group(
        { label: 'Equivalence ratio', help: 'Fuel and oxidiser are each given by moles.' },
        {
          by: z.literal('equivalence-ratio'),
          fuel: composition('proportions', { label: 'Fuel', default: 'CH4' }),
          oxidiser: composition('proportions', { label: 'Oxidiser', default: 'air' }),
          ratio: quantity('number', { label: 'Equivalence ratio φ', default: 1, min: 0 }),
        },
      ),
    ]),
  );
