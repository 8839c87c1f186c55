// The fits of McBride, Zehe and Gordon (2002), eqs. 1 to 3. Outside its range a fit keeps its last cp.
import { log, max, min } from '../kernel/math.ts';
import { weightedSum } from '../kernel/operators.ts';
import type { Vector } from '../kernel/vector.kernel.ts';
import type { ThermoRange } from './mechanism.ts';

export type Fit = readonly ThermoRange[];

const horner = (coefficients: Vector, x: number) =>
  coefficients.reduceRight((total, coefficient) => total * x + coefficient, 0);

const heatCapacityBy = (a: Vector, t: number) =>
  (a[0] * (1 / t) + a[1]) * (1 / t) + horner(a.slice(2, 7), t);

const enthalpyBy = (a: Vector, t: number) =>
  a[1] * log(t) - a[0] * (1 / t) + horner([a[7], a[2], a[3] / 2, a[4] / 3, a[5] / 4, a[6] / 5], t);

const entropyBy = (a: Vector, t: number) =>
  a[2] * log(t) -
  (0.5 * a[0] * (1 / t) + a[1]) * (1 / t) +
  horner([a[8], a[3], a[4] / 2, a[5] / 3, a[6] / 4], t);

/** Each of these is over the gas constant: cp/R, h/R in K, and s/R at the standard pressure. */
export function thermoAt(fit: Fit, temperature: number) {
  const within = min(max(temperature, fit[0].from), fit[fit.length - 1].to);
  const coefficients = fit.reduce<Vector>(
    (lower, range, n) => (n === 0 ? lower : within <= range.from ? lower : range.coefficients),
    fit[0].coefficients,
  );
  const heatCapacity = heatCapacityBy(coefficients, within);
  return {
    heatCapacity,
    enthalpy: enthalpyBy(coefficients, within) + heatCapacity * (temperature - within),
    entropy: entropyBy(coefficients, within) + heatCapacity * (log(temperature) - log(within)),
  };
}

/** g/RT at the standard pressure. */
export function gibbsAt(fit: Fit, temperature: number) {
  const { enthalpy, entropy } = thermoAt(fit, temperature);
  return enthalpy * (1 / temperature) - entropy;
}

/**
 * Printed fits jump in their fifth digit where two ranges meet, which leaves some energies without a
 * temperature. This moves the constants of the upper ranges until they meet.
 */
export function seamless(fit: Fit): Fit {
  return fit.reduce<ThermoRange[]>((joined, range) => {
    const below = joined.at(-1)?.coefficients ?? range.coefficients;
    const [enthalpy, entropy] = [enthalpyBy, entropyBy].map(
      (of) => of(below, range.from) - of(range.coefficients, range.from),
    );
    const a = range.coefficients;
    return [
      ...joined,
      { ...range, coefficients: [...a.slice(0, 7), a[7] + enthalpy, a[8] + entropy] },
    ];
  }, []);
}

/** Gives a weighted sum of some fits as few fits: those with the same ranges become one. */
export function fitMixer(fits: readonly Fit[]): (weights: Vector) => Fit[] {
  const alike = Map.groupBy(fits.keys(), (n) => fits[n].map(({ from, to }) => [from, to]).join());
  const groups = [...alike.values()].map((members) => ({
    members,
    ranges: fits[members[0]].map(({ from, to, coefficients }, r) => ({
      from,
      to,
      columns: coefficients.map((_, c) => members.map((n) => fits[n][r].coefficients[c])),
    })),
  }));
  return (weights) =>
    groups.map(({ members, ranges }) => {
      const own = members.map((n) => weights[n]);
      return ranges.map(({ from, to, columns }) => ({
        from,
        to,
        coefficients: columns.map((column) => weightedSum(column, own)),
      }));
    });
}
