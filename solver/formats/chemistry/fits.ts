// What every reader of thermodynamic data does with a fit.
import { ValueError } from '../../case/problem.ts';
import { ATOMIC_WEIGHTS, molarMassOf } from '../../chemistry/elements.ts';
import { STANDARD_PRESSURE, type Amounts, type ThermoRange } from '../../chemistry/mechanism.ts';

export interface ThermoEntry {
  elements: Amounts;
  thermo: readonly ThermoRange[];
  isGas: boolean;
}

export const fromNasa7 = (coefficients: readonly number[]) => [0, 0, ...coefficients];

/** From a fit whose entropy is that of a gas at another pressure. */
export const atStandardPressure = (fit: readonly ThermoRange[], pressure: number) =>
  fit.map(({ coefficients: a, ...range }) => ({
    ...range,
    coefficients: a.with(8, a[8] - Math.log(STANDARD_PRESSURE / pressure)),
  }));

/** Drops ranges of no width. Throws a ValueError unless the rest rise without gaps. */
export function checkedFit(name: string, ranges: readonly ThermoRange[]): ThermoRange[] {
  const fit = ranges.filter(({ from, to }) => from !== to);
  const isSound = ({ from, to }: ThermoRange, n: number) =>
    from > 0 && to > from && (n === 0 || Math.abs(from - fit[n - 1].to) < 0.01);
  if (fit.length > 0 && fit.every(isSound)) return fit;
  const spans = ranges.slice(0, 5).map(({ from, to }) => `${from} to ${to} K`);
  throw new ValueError(
    `The fit of ${name} has the ranges ${spans.join(', ') || 'missing'}.`,
    'Make them rise from above zero, without gaps.',
  );
}

/** Throws a ValueError. */
export function weighed(name: string, elements: Amounts, own: Amounts, remedy: string): number {
  const weights = new Map<string, number>();
  for (const symbol of elements.keys()) {
    const weight = own.get(symbol) ?? ATOMIC_WEIGHTS.get(symbol);
    if (weight === undefined)
      throw new ValueError(`${name} holds the element ${symbol}, whose weight is unknown.`, remedy);
    weights.set(symbol, weight);
  }
  const molarMass = molarMassOf(elements, weights);
  if (molarMass > 0 && molarMass < Infinity) return molarMass;
  throw new ValueError(`${name} has no mass.`, 'Give its elements with its thermodynamic data.');
}
