// Flames feed themselves, by their heat and by their radicals. Newton's step for something that grows
// points towards zero, unless pseudo-time has an inertia above the rate of growth.
import { type Species } from '../../chemistry/mechanism.ts';
import { abs, max, min } from '../../kernel/math.ts';
import { dot, minus, plusScaled, scaled, sum, type Vector } from '../../kernel/vector.kernel.ts';
import type { State } from '../model.ts';
import type { Mixture } from './mixture.kernel.ts';

/** A step raises the radicals at most 1 + 1/(this − 1) times. */
const FOR_RADICALS = 1.5;
/** In kmol/kg: radicals may always rise to about this. */
const FEW_RADICALS = 1e-6;
/** A step changes the temperature by about the inverse of this, as a share of it. */
const FOR_HEAT = 10;

const ODD_ELEMENTS = ['H', 'D', 'N', 'F', 'Cl', 'Br', 'Na', 'K'];

/** Its unpaired electrons, as far as a formula tells. */
function valenceOf({ elements }: Species): number {
  if (elements.size === 1 && elements.get('O') === 1) return 2;
  const isOxide = elements.has('N') && elements.has('O') && elements.size === 2;
  const odd = ODD_ELEMENTS.reduce((total, symbol) => total + (elements.get(symbol) ?? 0), 0);
  return isOxide ? 0 : odd % 2;
}

/** In 1/s, from the rates of change of the conserved variables. */
export function restraintIn(mixture: Mixture) {
  const { species, firstSpecies, dimensions } = mixture;
  const radicals = species.map((one) => valenceOf(one) / one.molarMass);
  return (state: State, rates: Vector): number => {
    const gas = mixture.unpack(state);
    const gains = mixture.completed(rates.slice(firstSpecies), rates[0]);
    const branching =
      max(dot(gains, radicals), 0) / (abs(dot(gas.fractions, radicals)) + FEW_RADICALS);
    const heating = rates[dimensions + 1] - mixture.thermo(gains, gas.temperature).enthalpy;
    const warming = abs(heating) / (mixture.heatCapacityOf(gas) * gas.temperature);
    return (FOR_RADICALS * branching + FOR_HEAT * warming) / mixture.densityOf(gas);
  };
}

/** In one step: the share of a fraction that is left at least, and how a deficit may start and grow. */
const [DEEPEST_FALL, LEAST_DEFICIT, STEEPEST_DEFICIT] = [0.1, 1e-7, 3];
/** Of a species' typical size: a fall this far below zero is cut off without shortening the rest. */
const LEEWAY = 0.02;

/**
 * Keeps fractions from falling far below zero, and radicals from falling below it at all, since a
 * negative pool of them branches as a positive one does. Cutting off a large fall alone would add atoms
 * and energy, so the whole change of temperature and composition is first shortened.
 */
export const boundsIn =
  (mixture: Mixture, scales: Vector, hasRadicals: boolean) =>
  (before: State, after: State): State => {
    const [old, wanted] = [before, after].map((state) => mixture.unpack(state).fractions);
    const falls = [...scales, 1].map(
      (scale, n) => (old[n] - wanted[n]) / (max(old[n], 0) + LEEWAY * scale),
    );
    const share = 1 / max(1, ...falls);
    const floorOf = (own: number) =>
      hasRadicals
        ? DEEPEST_FALL * max(own, 0)
        : min(DEEPEST_FALL * own, STEEPEST_DEFICIT * own) - LEAST_DEFICIT;
    const fractions = plusScaled(old, share, minus(wanted, old)).map((own, n) =>
      max(own, floorOf(old[n])),
    );
    const temperature = before[0] + share * (after[0] - before[0]);
    const whole = scaled(fractions, 1 / sum(fractions));
    return [temperature, ...after.slice(1, mixture.firstSpecies), ...whole.slice(0, -1)];
  };
