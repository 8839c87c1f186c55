// From the units in which rates are printed to SI with the kilomole.
import { GAS_CONSTANT, type Amounts, type Arrhenius } from './mechanism.ts';

/** In J, and in 1/kmol. */
export const CALORIE = 4.184;
export const ELECTRON_VOLT = 1.602176634e-19;
export const AVOGADRO = 6.02214076e26;

/** The size of each unit: in kmol/m³, in s, and in K of activation temperature. */
export interface RateUnits {
  concentration: number;
  time: number;
  activation: number;
}

/** cm, mol, s and cal/mol. */
export const CUSTOMARY_UNITS: RateUnits = {
  concentration: 1e3,
  time: 1,
  activation: (1e3 * CALORIE) / GAS_CONSTANT,
};

/** The sum of the exponents of the concentrations. */
export const totalOrder = (side: Amounts, orders: Amounts = new Map()) =>
  [...new Map([...side, ...orders]).values()].reduce((sum, order) => sum + order, 0);

export const rateConstantUnit = (units: RateUnits, order: number) =>
  units.concentration ** (1 - order) / units.time;

export const arrheniusIn = (
  units: RateUnits,
  order: number,
  [factor, exponent, energy]: readonly number[],
): Arrhenius => ({
  factor: factor * rateConstantUnit(units, order),
  exponent,
  activationTemperature: energy * units.activation,
});
