import { suggestName, ValueError } from './problem.ts';
import { Scanner } from './scanner.ts';
import { combine, DIMENSIONLESS, quantityKinds, sameDimension, units, type Unit } from './units.ts';

export const UNIT_SYMBOL = /[\p{L}°%]+/uy;

const product = (a: Unit, b: Unit, power: number): Unit => ({
  factor: a.factor * b.factor ** power,
  dimension: combine(a.dimension, b.dimension, power),
});

const ONE: Unit = { factor: 1, dimension: DIMENSIONLESS };

const ABSOLUTE = 'Pressures are absolute: add the atmosphere, as in';

/** Where the nearest spelling would be another quantity, or a wrong value. */
const REMEDIES = new Map([
  ['C', 'Write degC or °C.'],
  ['F', 'Write degF or °F.'],
  ['R', 'Write degR or °R.'],
  ['psig', `${ABSOLUTE} 500 psi + 1 atm.`],
  ['barg', `${ABSOLUTE} 20 bar + 1 atm.`],
]);

/** Whether a unit comes next, rather than the rest of a formula, as in 2 mm * min(a, b). */
function isUnitNext(scanner: Scanner, pattern: RegExp): boolean {
  const next = scanner.peek(pattern);
  return next !== undefined && units.has(/[\p{L}°%_]+\(?$/u.exec(next)?.[0] ?? '');
}

function readFactor(scanner: Scanner): Unit {
  let base: Unit | undefined;
  if (scanner.take(/\(/y)) {
    base = readUnit(scanner);
    scanner.expect(/\)/y, 'a closing bracket');
  } else {
    const symbol = scanner.expect(UNIT_SYMBOL, 'a unit');
    base = units.get(symbol);
    if (!base) {
      const remedy = REMEDIES.get(symbol) ?? suggestName(symbol, units.keys());
      throw new ValueError(`"${symbol}" is not a unit.`, remedy);
    }
  }
  if (
    sameDimension(base.dimension, quantityKinds.pressure.dimension) &&
    scanner.take(/\^\s*n\b/y)
  ) {
    return { factor: 1, dimension: DIMENSIONLESS.with(-1, Math.log(base.factor)) };
  }
  const exponent = scanner.take(/\^\s*-?\d+(\.\d+)?|(?<=\p{L})[23²³]/uy);
  return exponent ? product(ONE, base, Number(exponent.normalize('NFKC').replace('^', ''))) : base;
}

/** Units side by side bind before a slash, as engineers mean by J/kg K. */
function readJuxtaposed(scanner: Scanner): Unit {
  let unit = readFactor(scanner);
  while (isUnitNext(scanner, /·?\s*[\p{L}°_]+/uy)) {
    scanner.take(/·/y);
    unit = product(unit, readFactor(scanner), 1);
  }
  return unit;
}

/** Reads as much of the text as is a unit. */
export function readUnit(scanner: Scanner): Unit {
  let unit = readJuxtaposed(scanner);
  while (isUnitNext(scanner, /[*/][\s(]*[\p{L}°_]+\(?/uy)) {
    const power = scanner.take(/[*/]/y) === '*' ? 1 : -1;
    unit = product(unit, readJuxtaposed(scanner), power);
  }
  return unit;
}

export function parseUnit(text: string): Unit {
  if (text === '') return ONE;
  const scanner = new Scanner(text);
  const unit = readUnit(scanner);
  scanner.expect(/$/y, 'the end');
  return unit;
}
