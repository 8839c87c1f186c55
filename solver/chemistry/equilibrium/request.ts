// What the calculator is asked, as a user types it.
import { z } from 'zod';
import { composition } from '../../case/composition.ts';
import { ValueError } from '../../case/problem.ts';
import { described, freeSetting, group, isTyped, quantity, text } from '../../case/settings.ts';
import { ATOMIC_WEIGHTS } from '../elements.ts';
import { mixtureSchema } from '../settings.ts';

const EXAMPLE_FORMULA = 'Write symbols and counts without brackets, as in C6H14O6 or CH1.95.';

const formula = freeSetting(
  { type: 'text' },
  { label: 'Formula', default: 'CH2' },
  (typed): Map<string, number> => {
    const written = isTyped(typed) ? String(typed).replace(/\s/g, '') : '';
    if (!/^([A-Z][a-z]?(\d*\.\d+|\d+)?)+$/.test(written))
      throw new ValueError(`"${written}" is not a chemical formula.`, EXAMPLE_FORMULA);
    const elements = new Map<string, number>();
    for (const [, symbol, atoms] of written.matchAll(/([A-Z][a-z]?)([\d.]*)/g)) {
      if (!ATOMIC_WEIGHTS.has(symbol))
        throw new ValueError(`${symbol} is not a known element.`, 'Mind the case, as in Al or Cl.');
      elements.set(symbol, (elements.get(symbol) ?? 0) + Number(atoms || 1));
    }
    if (![...elements.values()].some((atoms) => atoms > 0))
      throw new ValueError(`"${written}" has no atoms.`, EXAMPLE_FORMULA);
    return elements;
  },
);

const JOULES: Record<string, number> = { J: 1, kJ: 1e3, MJ: 1e6, cal: 4.184, kcal: 4184 };
const ENTHALPY = /^(.+?)\s*(J|kJ|MJ|cal|kcal)\s*\/\s*(k?)(mol|g)\s*$/;

/** Tables give it by the mole or by mass, and so it must have a unit. */
const enthalpy = freeSetting(
  { type: 'text' },
  {
    label: 'Enthalpy',
    help: 'Of formation, as the ingredient is stored. In kJ/mol, kJ/kg, cal/g or the like.',
    default: '-25.6 kJ/mol',
  },
  (typed, scope) => {
    const written = isTyped(typed) ? String(typed) : '';
    const parts = ENTHALPY.exec(written);
    const number = parts ? (scope.bind(parts[1]).constant ?? NaN) : NaN;
    if (!parts || !Number.isFinite(number)) {
      throw new ValueError(
        `"${written}" is not an enthalpy with its unit.`,
        'Write it as -1353.7 kJ/mol, or by mass in kJ/kg or cal/g.',
      );
    }
    const [, , energy, kilo, amount] = parts;
    return { value: number * JOULES[energy] * (kilo ? 1 : 1000), isPerMass: amount === 'g' };
  },
);

const gases = group(
  { label: 'Gases' },
  {
    kind: z.literal('gases'),
    mixture: mixtureSchema().prefault({ by: 'equivalence-ratio' } as never),
    temperature: quantity('temperature', { label: 'Temperature', default: '298.15 K', above: 0 }),
  },
);

const propellant = group(
  { label: 'Propellant' },
  {
    kind: z.literal('propellant'),
    ingredients: composition('proportions', {
      label: 'Ingredients',
      help: 'By mass, in any proportion. A gas among them is at 298.15 K.',
      default: 'AP:70, Al:16, HTPB:14',
    }),
    custom: described(
      { label: 'Ingredients of your own' },
      z
        .array(
          group(
            { label: 'Own ingredient' },
            {
              name: text({
                label: 'Name',
                help: 'Add it to Ingredients by this name.',
                default: 'binder',
              }),
              formula,
              enthalpy,
            },
          ),
        )
        .prefault([]),
    ),
  },
);

export const equilibriumRequest = group(
  { label: 'Equilibrium' },
  {
    reactants: described(
      { label: 'Reactants', tagLabel: 'Reactants' },
      z.discriminatedUnion('kind', [gases, propellant]),
    ),
    pressure: quantity('pressure', { label: 'Pressure', default: '1 atm', min: 1e-3, max: 1e10 }),
    temperature: quantity('temperature', {
      label: 'Hold the products at',
      help: 'Without a value, no heat is lost.',
      min: 100,
      max: 6000,
      isAdvanced: true,
    }).optional(),
    only: text({
      label: 'Only these products',
      help: 'Names with spaces between them. Without a value, all.',
      isAdvanced: true,
    }).optional(),
  },
);

export type EquilibriumSettings = z.output<typeof equilibriumRequest>;
