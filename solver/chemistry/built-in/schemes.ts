import type { Mechanism, Reaction } from '../mechanism.ts';
import type { ChemistrySettings } from '../settings.ts';
import { COMMON_GASES } from './gases.ts';

const amounts = (byName: Record<string, number>) => new Map(Object.entries(byName));

const ONE_STEP: Reaction = {
  equation: 'CH4 + 2 O2 => CO2 + 2 H2O',
  reactants: amounts({ CH4: 1, O2: 2 }),
  products: amounts({ CO2: 1, H2O: 2 }),
  isReversible: false,
  rate: { form: 'arrhenius', factor: 1.08e14, exponent: 0, activationTemperature: 24355.8 },
  orders: amounts({ O2: 1 }),
};

/** Every scheme has all the common gases. */
export const builtInMechanism = ({ scheme }: ChemistrySettings): Mechanism => ({
  title: scheme,
  species: COMMON_GASES,
  reactions: scheme === 'none' ? [] : [ONE_STEP],
});
