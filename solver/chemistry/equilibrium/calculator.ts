// The equilibrium calculator: from a request as typed to named numbers.
import { formatNumber } from '../../case/display.ts';
import { parsePart } from '../../case/parse.ts';
import { placed, ValueError, warningAt, type Path, type Problem } from '../../case/problem.ts';
import { Scope } from '../../case/scope.ts';
import { BUILT_IN_PRODUCTS } from '../built-in/products.ts';
import { GAS_CONSTANT, type Mechanism, type Species } from '../mechanism.ts';
import { doubtfulSum, moleFractionsOf, placeOfSpecies } from '../mixture.ts';
import { characteristicVelocity, isentropicExponent, shiftingHeatCapacity } from './expansion.ts';
import { chargeOfGas, chargeOfPropellant, type Charge } from './reactants.ts';
import { equilibriumRequest, type EquilibriumSettings } from './request.ts';
import { Equilibria, volumeOf, type Products, type State } from './states.ts';

export interface Product {
  name: string;
  isCondensed: boolean;
  /** Among all products, the condensed ones too. */
  moleFraction: number;
  massFraction: number;
}

export interface Equilibrium {
  /** In SI, with the kilomole. Condensed products add mass and heat capacity, but no volume. */
  values: ReturnType<typeof valuesOf>;
  /** From the most moles to the fewest. */
  products: Product[];
  warnings: Problem[];
}

/** The balance of the elements resolves no less. */
const LEAST_FRACTION = 1e-10;
const LEAST_GAS = 1e-6;

function productsOf({ species, gasCount }: Equilibria, { moles }: State): Product[] {
  const total = moles.reduce((a, b) => a + b);
  return species
    .map(({ name, molarMass }, n) => ({
      name,
      isCondensed: n >= gasCount,
      moleFraction: moles[n] / total,
      massFraction: moles[n] * molarMass,
    }))
    .filter(({ moleFraction }) => moleFraction > LEAST_FRACTION)
    .sort((a, b) => b.moleFraction - a.moleFraction);
}

function valuesOf(equilibria: Equilibria, state: State) {
  const { temperature, pressure, enthalpy, entropy, heatCapacity, gasMoles } = state;
  const condensedFraction = productsOf(equilibria, state).reduce(
    (sum, { isCondensed, massFraction }) => sum + (isCondensed ? massFraction : 0),
    0,
  );
  if (condensedFraction > 1 - LEAST_GAS) {
    throw new ValueError(
      `At ${formatNumber(temperature)} K the products are all liquid or solid.`,
      'Add an ingredient that gives gas, or lower the pressure.',
    );
  }
  const gasConstant = GAS_CONSTANT * gasMoles;
  const gamma = isentropicExponent(equilibria, state);
  return {
    ...{ temperature, pressure, density: 1 / volumeOf(state), enthalpy, entropy },
    molarMass: 1 / gasMoles,
    gasMolarMass: (1 - condensedFraction) / gasMoles,
    gasConstant,
    gamma,
    frozenGamma: heatCapacity / (heatCapacity - gasConstant),
    heatCapacity: shiftingHeatCapacity(equilibria, state),
    frozenHeatCapacity: heatCapacity,
    soundSpeed: Math.sqrt(gamma * gasConstant * temperature),
    condensedFraction,
    characteristicVelocity: characteristicVelocity(equilibria, state),
  };
}

function chargeOf(
  { reactants }: EquilibriumSettings,
  gases: readonly Species[],
  base: Path,
): Charge {
  const at = (key: string) => [...base, 'reactants', key];
  if (reactants.kind === 'propellant')
    return placed(at('ingredients'), () => chargeOfPropellant(reactants, gases));
  const moles = placed(at('mixture'), () => moleFractionsOf(gases, reactants.mixture));
  return chargeOfGas(gases, moles, reactants.temperature);
}

function restricted(products: Products, only = ''): Products {
  const all = [...products.gases, ...products.condensed];
  const names = only.split(/[,;]?\s+|,(?=[A-Z])/).filter(Boolean);
  if (names.length === 0) return products;
  const kept = new Set(names.map((name) => all[placeOfSpecies(all, name)]));
  const isKept = (species: Species) => kept.has(species);
  return { gases: products.gases.filter(isKept), condensed: products.condensed.filter(isKept) };
}

/** A fit that starts at 300 K serves at room temperature. */
const RANGE_MARGIN = 30;
const NOTABLE_FRACTION = 0.01;

function rangeWarnings(species: readonly Species[], temperature: number, path: Path): Problem[] {
  const outside = species.filter(
    ({ thermo }) =>
      temperature < thermo[0].from - RANGE_MARGIN || temperature > thermo[thermo.length - 1].to,
  );
  if (outside.length === 0) return [];
  const names = outside.map(({ name }) => name).join(', ');
  const message = `${formatNumber(temperature)} K is outside the fits of ${names}.`;
  const remedy = 'Their heat capacity is held at its last value, so treat the result as rough.';
  return [warningAt(path, 'equilibrium/outside-fits', message, remedy)];
}

function reactantWarnings(
  { reactants }: EquilibriumSettings,
  gases: readonly Species[],
  base: Path,
) {
  if (reactants.kind !== 'gases') return [];
  const moles = moleFractionsOf(gases, reactants.mixture);
  const present = gases.filter((_, n) => moles[n] > 0);
  const path = [...base, 'reactants'];
  const warnings = rangeWarnings(present, reactants.temperature, [...path, 'temperature']);
  const sum = doubtfulSum(reactants.mixture);
  if (sum === undefined) return warnings;
  const message = `The fractions sum to ${formatNumber(sum)}, and are scaled to one.`;
  const remedy = 'Check that none is missing.';
  return [...warnings, warningAt([...path, 'mixture'], 'equilibrium/sum', message, remedy)];
}

/** For a request that has been read as a part of something else, at `base`. Throws an InputError. */
export function equilibriumOf(
  settings: EquilibriumSettings,
  mechanism?: Mechanism,
  base: Path = [],
): Equilibrium {
  const all = mechanism ? { gases: mechanism.species, condensed: [] } : BUILT_IN_PRODUCTS;
  const charge = chargeOf(settings, all.gases, base);
  const allowed = placed([...base, 'only'], () => restricted(all, settings.only));
  const path = [...base, 'reactants'];
  return placed(path, () => {
    const equilibria = new Equilibria(allowed, charge.elements);
    const state =
      settings.temperature === undefined
        ? equilibria.holding('enthalpy', charge.enthalpy, settings.pressure)
        : equilibria.at(settings.temperature, settings.pressure);
    const notable = equilibria.species.filter(
      ({ molarMass }, n) => state.moles[n] * molarMass > NOTABLE_FRACTION,
    );
    return {
      values: valuesOf(equilibria, state),
      products: productsOf(equilibria, state),
      warnings: [
        ...reactantWarnings(settings, all.gases, base),
        ...rangeWarnings(notable, state.temperature, path),
      ],
    };
  });
}

/**
 * Takes an `equilibriumRequest`. The products are a mechanism's species, or else the built-in ones.
 * Throws an InputError.
 */
export const calculateEquilibrium = (request: unknown, mechanism?: Mechanism) =>
  equilibriumOf(parsePart(equilibriumRequest, request, new Scope()), mechanism);
