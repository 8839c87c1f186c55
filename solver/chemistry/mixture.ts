// From a mixture as the user gives it to its fractions.
import { suggestName, ValueError } from '../case/problem.ts';
import { oxygenDemand } from './elements.ts';
import type { Amounts, Species } from './mechanism.ts';

export type MixtureSettings =
  | { by: 'moles' | 'mole-fractions' | 'mass-fractions'; of: Amounts }
  | { by: 'equivalence-ratio'; fuel: Amounts; oxidiser: Amounts; ratio: number };

type Substance = Pick<Species, 'name' | 'elements' | 'molarMass'>;

/** By moles. */
const AIR: Amounts = new Map(Object.entries({ O2: 1 / 4.76, N2: 3.76 / 4.76 }));

const total = (values: readonly number[]) => values.reduce((a, b) => a + b, 0);
const normalised = (values: number[]) => values.map((value) => value / total(values));

/** Case matters only between two names that differ in nothing else. Throws a ValueError. */
export function placeOfSpecies(species: readonly Substance[], name: string): number {
  const names = species.map((known) => known.name);
  const exact = names.indexOf(name);
  const place =
    exact >= 0 ? exact : names.findIndex((known) => known.toUpperCase() === name.toUpperCase());
  if (place >= 0) return place;
  throw new ValueError(`The chemistry has no species "${name}".`, suggestName(name, names));
}

export const massFractionsOf = (species: readonly Substance[], moles: readonly number[]) =>
  normalised(moles.map((amount, n) => amount * species[n].molarMass));

/** As mole fractions. `air` may stand among the names. */
function fractionsOf(species: readonly Substance[], amounts: Amounts, isByMass = false): number[] {
  const moles = species.map(() => 0);
  for (const [name, amount] of amounts) {
    const parts = [...(name.toLowerCase() === 'air' ? AIR : [[name, 1] as const])].map(
      ([part, share]) => ({ place: placeOfSpecies(species, part), share }),
    );
    const molarMass = total(parts.map(({ place, share }) => share * species[place].molarMass));
    for (const { place, share } of parts)
      moles[place] += (share * amount) / (isByMass ? molarMass : 1);
  }
  return normalised(moles);
}

/** The O₂ that a mole of mixture lacks to burn out. */
export const demandOf = (species: readonly Substance[], moles: readonly number[]) =>
  total(moles.map((amount, n) => amount * oxygenDemand(species[n].elements)));

/** In the order of the species. Throws a ValueError. */
export function moleFractionsOf(species: readonly Substance[], mixture: MixtureSettings): number[] {
  if (mixture.by !== 'equivalence-ratio')
    return fractionsOf(species, mixture.of, mixture.by === 'mass-fractions');
  const [fuel, oxidiser] = [mixture.fuel, mixture.oxidiser].map((of) => fractionsOf(species, of));
  const [demand, supply] = [demandOf(species, fuel), -demandOf(species, oxidiser)];
  if (!(demand > 0))
    throw new ValueError('The fuel needs no oxygen to burn.', 'Name a fuel such as CH4 or H2.');
  if (!(supply > 0))
    throw new ValueError('The oxidiser has no oxygen to spare.', 'Name one such as air or O2.');
  return normalised(fuel.map((own, n) => own * mixture.ratio * supply + oxidiser[n] * demand));
}

/** Rounded fractions may miss one by this much. */
const ROUNDING = 1e-3;

/** The sum of amounts that are, or look like, fractions, if it is not one. */
export function doubtfulSum(mixture: MixtureSettings): number | undefined {
  if (mixture.by === 'equivalence-ratio') return undefined;
  const amounts = [...mixture.of.values()];
  const areFractions = mixture.by !== 'moles' || amounts.every((amount) => amount < 1);
  return areFractions && Math.abs(total(amounts) - 1) > ROUNDING ? total(amounts) : undefined;
}
