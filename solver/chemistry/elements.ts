import type { Amounts } from './mechanism.ts';

/** Abridged standard atomic weights, in kg/kmol. E is the electron. */
export const ATOMIC_WEIGHTS: Amounts = new Map(
  Object.entries({
    ...{ E: 5.4858e-4, H: 1.008, D: 2.0141, He: 4.002602, Li: 6.94, Be: 9.0122, B: 10.81 },
    ...{ C: 12.011, N: 14.007, O: 15.999, F: 18.998, Ne: 20.18, Na: 22.99, Mg: 24.305 },
    ...{ Al: 26.9815, Si: 28.085, P: 30.974, S: 32.06, Cl: 35.45, Ar: 39.95, K: 39.0983 },
    ...{ Ti: 47.867, Fe: 55.845, Br: 79.904, Kr: 83.798, I: 126.904, Xe: 131.293 },
  }),
);

/** AR and ar both stand for Ar. */
export const elementSymbol = (text: string) =>
  text.slice(0, 1).toUpperCase() + text.slice(1).toLowerCase();

/** NaN if an element has no weight. */
export const molarMassOf = (elements: Amounts, weights = ATOMIC_WEIGHTS) =>
  [...elements].reduce((mass, [symbol, atoms]) => mass + atoms * (weights.get(symbol) ?? NaN), 0);

/** The O₂ that burns one molecule to CO₂ and H₂O. Negative for an oxidiser. */
export function oxygenDemand(elements: Amounts): number {
  const atoms = (symbol: string) => elements.get(symbol) ?? 0;
  return atoms('C') + atoms('H') / 4 - atoms('O') / 2;
}
