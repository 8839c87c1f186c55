import { molarMassOf } from '../elements.ts';
import { STANDARD_PRESSURE, type Species } from '../mechanism.ts';

/** A name, a formula such as CH4, and for each range its two ends and its nine NASA-9 coefficients. */
export type SpeciesRow = [name: string, formula: string, ...ranges: string[]];

const ONE_BAR = 1e5;

export function elementsIn(formula: string): Map<string, number> {
  const parts = [...formula.matchAll(/([A-Z][a-z]?)([\d.]*)/g)];
  return new Map(parts.map(([, symbol, atoms]) => [symbol, Number(atoms || 1)]));
}

/** The rows' entropies are for 1 bar. That of a condensed phase does not depend on pressure. */
export function speciesOf([name, formula, ...ranges]: SpeciesRow, isGas = true): Species {
  const elements = elementsIn(formula);
  const shift = isGas ? Math.log(STANDARD_PRESSURE / ONE_BAR) : 0;
  const thermo = ranges.map((range) => {
    const [from, to, ...a] = range.split(' ').map(Number);
    return { from, to, coefficients: a.with(8, a[8] - shift) };
  });
  return { name, elements, molarMass: molarMassOf(elements), thermo };
}
