// Smaller mechanisms that stand in for a whole one.
import { oxygenDemand } from './elements.ts';
import type { Amounts, Arrhenius, Mechanism, Reaction, Species } from './mechanism.ts';

/** The species that can form from some, and the reactions among them. Nothing else changes a result. */
export function reachableFrom(mechanism: Mechanism, names: Iterable<string>): Mechanism {
  const present = new Set(names);
  const hasAll = (amounts: Amounts) => [...amounts.keys()].every((name) => present.has(name));
  const runs = ({ reactants, products, isReversible }: Reaction) =>
    hasAll(reactants) || (isReversible && hasAll(products));
  for (let before = 0; before < present.size;) {
    before = present.size;
    for (const { reactants, products } of mechanism.reactions.filter(runs))
      for (const name of [...reactants.keys(), ...products.keys()]) present.add(name);
  }
  return {
    ...mechanism,
    species: mechanism.species.filter(({ name }) => present.has(name)),
    reactions: mechanism.reactions.filter(runs),
  };
}

/** It has elementary reactions, and so radicals. */
export const isDetailed = ({ reactions }: Mechanism) =>
  reactions.length > 8 || reactions.some(({ collider }) => collider);

type Formula = Partial<Record<string, number>>;

const hasFormula = ({ elements }: Species, formula: Formula) =>
  elements.size === Object.keys(formula).length &&
  Object.entries(formula).every(([symbol, atoms]) => elements.get(symbol) === atoms);

/** Whatever a mechanism calls it. */
export const withFormula = (species: readonly Species[], formula: Formula) =>
  species.find((one) => hasFormula(one, formula));

/** Of first order in fuel and in oxygen. It gives methane and air their flame speed. */
const METHANE_RATE: Arrhenius = { factor: 1.08e14, exponent: 0, activationTemperature: 24356 };

/** Fuel and O₂ to CO₂, H₂O and N₂. Undefined for what is no fuel, or if one of those is missing. */
export function completeBurning(species: readonly Species[], fuel: Species): Reaction | undefined {
  const atoms = (symbol: string) => fuel.elements.get(symbol) ?? 0;
  const demand = oxygenDemand(fuel.elements);
  const oxygen = withFormula(species, { O: 2 });
  const products = [
    { product: withFormula(species, { C: 1, O: 2 }), amount: atoms('C') },
    { product: withFormula(species, { H: 2, O: 1 }), amount: atoms('H') / 2 },
    { product: withFormula(species, { N: 2 }), amount: atoms('N') / 2 },
  ].filter(({ amount }) => amount > 0);
  const isPlain = [...fuel.elements.keys()].every((symbol) => 'CHON'.includes(symbol));
  if (!(demand > 0 && oxygen && isPlain && products.every(({ product }) => product)))
    return undefined;
  return {
    equation: `${fuel.name} burns out`,
    reactants: new Map([
      [fuel.name, 1],
      [oxygen.name, demand],
    ]),
    products: new Map(products.map(({ product, amount }) => [product?.name ?? '', amount])),
    isReversible: false,
    rate: { form: 'arrhenius', ...METHANE_RATE },
    orders: new Map([[oxygen.name, 1]]),
  };
}

/** One such step for each fuel among some species. */
export const globalSteps = ({ species }: Mechanism, names: ReadonlySet<string>): Reaction[] =>
  species.flatMap((one) => (names.has(one.name) && completeBurning(species, one)) || []);
