// Cantera's units, such as cm^3/mol/s. Unlike a case's they count moles, and have no brackets.
import { suggestName, ValueError } from '../../../case/problem.ts';
import { GAS_CONSTANT, STANDARD_PRESSURE } from '../../../chemistry/mechanism.ts';
import { AVOGADRO, CALORIE, ELECTRON_VOLT, type RateUnits } from '../../../chemistry/rate-units.ts';
import { quoted } from '../source.ts';

/** The powers of kg, m, s, K and kmol. */
export type Dimension = readonly number[];

export interface Unit {
  size: number;
  dimension: Dimension;
}

export const DIMENSIONS = {
  mass: [1, 0, 0, 0, 0],
  length: [0, 1, 0, 0, 0],
  time: [0, 0, 1, 0, 0],
  temperature: [0, 0, 0, 1, 0],
  quantity: [0, 0, 0, 0, 1],
  pressure: [1, -1, -2, 0, 0],
  energy: [1, 2, -2, 0, 0],
  volume: [0, 3, 0, 0, 0],
  force: [1, 1, -2, 0, 0],
  molarEnergy: [1, 2, -2, 0, -1],
  molarEntropy: [1, 2, -2, -1, -1],
};

const sized = (dimension: Dimension, sizes: Record<string, number>) =>
  Object.entries(sizes).map(([symbol, size]): [string, Unit] => [symbol, { size, dimension }]);

const SYMBOLS = new Map([
  ...sized([0, 0, 0, 0, 0], { 1: 1 }),
  ...sized(DIMENSIONS.mass, { g: 1e-3 }),
  ...sized(DIMENSIONS.length, { m: 1, micron: 1e-6, angstrom: 1e-10, Å: 1e-10 }),
  ...sized(DIMENSIONS.time, { s: 1, min: 60, hr: 3600 }),
  ...sized(DIMENSIONS.temperature, { K: 1 }),
  ...sized(DIMENSIONS.quantity, { mol: 1e-3, gmol: 1e-3, mole: 1e-3, kgmol: 1 }),
  ...sized(DIMENSIONS.quantity, { molec: 1 / AVOGADRO }),
  ...sized(DIMENSIONS.pressure, { Pa: 1, atm: STANDARD_PRESSURE, bar: 1e5 }),
  ...sized(DIMENSIONS.pressure, { torr: STANDARD_PRESSURE / 760, Torr: STANDARD_PRESSURE / 760 }),
  ...sized(DIMENSIONS.energy, { J: 1, cal: CALORIE, erg: 1e-7, eV: ELECTRON_VOLT }),
  ...sized(DIMENSIONS.volume, { liter: 1e-3, L: 1e-3, l: 1e-3, cc: 1e-6 }),
  ...sized(DIMENSIONS.force, { N: 1, dyn: 1e-5 }),
]);

const PREFIXES = new Map(
  Object.entries({
    G: 1e9,
    M: 1e6,
    k: 1e3,
    h: 100,
    d: 0.1,
    c: 0.01,
    m: 1e-3,
    u: 1e-6,
    n: 1e-9,
    p: 1e-12,
  }),
);

function symbolUnit(symbol: string): Unit {
  const [prefix, base] = [PREFIXES.get(symbol.charAt(0)), SYMBOLS.get(symbol.slice(1))];
  const unit = SYMBOLS.get(symbol) ?? (prefix && base && { ...base, size: prefix * base.size });
  if (unit) return unit;
  throw new ValueError(`${quoted(symbol)} is not a unit.`, suggestName(symbol, SYMBOLS.keys()));
}

/** Throws a ValueError. */
export function parseUnit(text: string): Unit {
  return text.split(/(?=[*/])/).reduce<Unit>((unit, factor) => {
    const [symbol, exponent = '1'] = factor.replace(/^[*/]/, '').split('^');
    const power = Number(exponent) * (factor.startsWith('/') ? -1 : 1);
    const { size, dimension } = symbolUnit(symbol.trim());
    return {
      size: unit.size * size ** power,
      dimension: unit.dimension.map((own, n) => own + power * dimension[n]),
    };
  }, symbolUnit('1'));
}

const measures = (unit: Unit, dimension: Dimension) =>
  dimension.every((power, n) => Math.abs(power - unit.dimension[n]) < 1e-6);

/** In SI. Throws a ValueError. */
export function sizeOf(text: string, dimension: Dimension): number {
  const unit = parseUnit(text);
  if (measures(unit, dimension)) return unit.size;
  const wanted = ['kg', 'm', 's', 'K', 'kmol']
    .map((symbol, n) => [symbol, Number(dimension[n].toFixed(6))] as const)
    .flatMap(([symbol, power]) => (power === 0 ? [] : power === 1 ? symbol : `${symbol}^${power}`));
  throw new ValueError(
    `${quoted(text)} is the wrong unit here.`,
    `Use one like ${wanted.join('*')}.`,
  );
}

/** In K. It may be a temperature, or an energy for each mole or molecule. Throws a ValueError. */
export function activationSize(text: string): number {
  const unit = parseUnit(text);
  if (measures(unit, DIMENSIONS.temperature)) return unit.size;
  if (measures(unit, DIMENSIONS.energy)) return (unit.size * AVOGADRO) / GAS_CONSTANT;
  return sizeOf(text, DIMENSIONS.molarEnergy) / GAS_CONSTANT;
}

const BASE_UNITS = {
  mass: 1,
  length: 1,
  time: 1,
  temperature: 1,
  quantity: 1,
  pressure: 1,
  energy: 1,
};

/** The sizes of the units of bare numbers. */
export type UnitSystem = typeof BASE_UNITS & { activation?: number };

export const SI_UNITS: UnitSystem = BASE_UNITS;

const isBase = (kind: string): kind is keyof typeof BASE_UNITS => Object.hasOwn(BASE_UNITS, kind);

/** Throws a ValueError. */
export function withDefaultUnit(units: UnitSystem, kind: string, text: string): UnitSystem {
  if (kind === 'activation-energy') return { ...units, activation: activationSize(text) };
  if (isBase(kind)) return { ...units, [kind]: sizeOf(text, DIMENSIONS[kind]) };
  if (kind === 'current') return units;
  const remedy = suggestName(kind, [...Object.keys(BASE_UNITS), 'activation-energy']);
  throw new ValueError(`${quoted(kind)} has no default unit.`, remedy);
}

export const rateUnitsOf = (units: UnitSystem): RateUnits => ({
  concentration: units.quantity / units.length ** 3,
  time: units.time,
  activation: units.activation ?? units.energy / units.quantity / GAS_CONSTANT,
});
