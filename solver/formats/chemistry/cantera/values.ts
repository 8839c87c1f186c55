// Values that are bare numbers in the units in force, or carry a unit of their own.
import type { Arrhenius } from '../../../chemistry/mechanism.ts';
import { rateConstantUnit } from '../../../chemistry/rate-units.ts';
import { numberAt } from '../numbers.ts';
import { firstWord, readAt } from '../source.ts';
import type { Entry } from './entry.ts';
import { activationSize, DIMENSIONS, rateUnitsOf, sizeOf, type Dimension } from './units.ts';

function valueOf(entry: Entry, usual: number, sizeOfUnit: (text: string) => number): number {
  const text = entry.text.trim();
  const word = firstWord(text);
  const unit = text.slice(word.length).trim();
  const size = unit ? readAt(entry, 'bad-unit', () => sizeOfUnit(unit)) : usual;
  const value = numberAt(word, 0, 100) * size;
  if (!Number.isFinite(value)) throw entry.isNot('a number');
  return value;
}

const measured = (entry: Entry, usual: number, dimension: Dimension) =>
  valueOf(entry, usual, (unit) => sizeOf(unit, dimension));

export const pressureOf = (entry: Entry) =>
  measured(entry, entry.units.pressure, DIMENSIONS.pressure);

export const temperatureOf = (entry: Entry) =>
  measured(entry, entry.units.temperature, DIMENSIONS.temperature);

export const molarValueOf = (entry: Entry, kind: 'molarEnergy' | 'molarEntropy') =>
  measured(entry, entry.units.energy / entry.units.quantity, DIMENSIONS[kind]);

/** From {A, b, Ea} or [A, b, Ea]. */
export function arrheniusOf(entry: Entry, order: number): Arrhenius {
  const parts = entry.isList ? entry.items : ['A', 'b', 'Ea'].map((key) => entry.need(key));
  if (parts.length !== 3) throw entry.isNot('A, b and Ea');
  const [factor, exponent, energy] = parts;
  const units = rateUnitsOf(entry.units);
  const dimension = [0, 3 * (order - 1), -1, 0, 1 - order];
  return {
    factor: measured(factor, rateConstantUnit(units, order), dimension),
    exponent: exponent.number,
    activationTemperature: valueOf(energy, units.activation, activationSize),
  };
}

export const numbersOf = (entry: Entry) => entry.items.map(({ number }) => number);
