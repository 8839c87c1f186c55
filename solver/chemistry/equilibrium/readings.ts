// The calculator's numbers in words, for the window and the command line.
import { formatNumber, formatQuantity, type UnitSystem } from '../../case/display.ts';
import type { QuantityKind } from '../../case/units.ts';
import type { Equilibrium } from './calculator.ts';

export type ValueName = keyof Equilibrium['values'];

const MEANINGS: Record<ValueName, [label: string, kind: QuantityKind | 'kg/kmol' | 'kJ/kg']> = {
  temperature: ['Temperature', 'temperature'],
  characteristicVelocity: ['Characteristic velocity c*', 'speed'],
  gamma: ['γ, in equilibrium', 'number'],
  frozenGamma: ['γ, frozen', 'number'],
  molarMass: ['Molar mass', 'kg/kmol'],
  gasConstant: ['Gas constant', 'specificHeat'],
  heatCapacity: ['cp, in equilibrium', 'specificHeat'],
  frozenHeatCapacity: ['cp, frozen', 'specificHeat'],
  condensedFraction: ['Condensed share of the mass', 'number'],
  gasMolarMass: ['Molar mass of the gas alone', 'kg/kmol'],
  pressure: ['Pressure', 'pressure'],
  density: ['Density', 'density'],
  soundSpeed: ['Speed of sound', 'speed'],
  enthalpy: ['Enthalpy', 'kJ/kg'],
  entropy: ['Entropy', 'specificHeat'],
};

const DIGITS = 5;
const OF_TWO_PHASES = ['condensedFraction', 'gasMolarMass'];

export function readingsOf({ values }: Equilibrium, system?: UnitSystem) {
  const names = Object.keys(MEANINGS) as ValueName[];
  return names
    .filter((name) => values.condensedFraction > 0 || !OF_TWO_PHASES.includes(name))
    .map((name) => {
      const [label, kind] = MEANINGS[name];
      const text =
        kind === 'kg/kmol' || kind === 'kJ/kg'
          ? `${formatNumber(values[name] / (kind === 'kJ/kg' ? 1000 : 1), DIGITS)} ${kind}`
          : formatQuantity(values[name], kind, system, DIGITS);
      return { name, label, text };
    });
}

/** Lesser products are not listed. */
export const LEAST_LISTED_FRACTION = 5e-6;
