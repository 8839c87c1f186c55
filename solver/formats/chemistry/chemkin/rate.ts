// A reaction's rate, from the three numbers on its line and the keywords under it.
import { ValueError } from '../../../case/problem.ts';
import type { Equation } from '../../../chemistry/equation.ts';
import { STANDARD_PRESSURE, type Rate, type Reaction } from '../../../chemistry/mechanism.ts';
import { arrheniusIn, rateConstantUnit, totalOrder } from '../../../chemistry/rate-units.ts';
import type { RateUnits } from '../../../chemistry/rate-units.ts';
import { chebyshev, checkNoCollider, colliderOf, falloff, plog, sri, troe } from '../rates.ts';
import type { Auxiliary } from './auxiliary.ts';

type Values = Auxiliary['values'];

/** CHEMKIN's, in K and in atm. */
const USUAL_CHEBYSHEV = { TCHEB: [300, 2500], PCHEB: [0.001, 100] };

const NEEDS = {
  TROE: ['LOW', 'HIGH'],
  SRI: ['LOW', 'HIGH'],
  TCHEB: ['CHEB'],
  PCHEB: ['CHEB'],
} as const;

function checkKeywords(values: Values): void {
  for (const rivals of [['LOW', 'HIGH', 'PLOG', 'CHEB'] as const, ['TROE', 'SRI'] as const]) {
    const given = rivals.filter((keyword) => values[keyword]);
    if (given.length > 1)
      throw new ValueError(`The reaction has both ${given[0]} and ${given[1]}.`, 'Keep one.');
  }
  for (const [keyword, needed] of Object.entries(NEEDS)) {
    if (keyword in values && !needed.some((other) => values[other]))
      throw new ValueError(`The reaction has ${keyword} without ${needed[0]}.`, 'Add it.');
  }
}

function chebyshevRate(values: Values, unit: number): Rate {
  const [rows, columns, ...numbers] = values.CHEB?.flat() ?? [];
  const isCount = (count: number) => Number.isInteger(count) && count > 0;
  if (!isCount(rows) || !isCount(columns) || numbers.length !== rows * columns) {
    throw new ValueError(
      `CHEB has ${numbers.length} coefficients, which do not fill the table that it announces.`,
      'Give the counts in temperature and in pressure, then a coefficient for each pair.',
    );
  }
  return chebyshev(
    values.TCHEB?.[0] ?? USUAL_CHEBYSHEV.TCHEB,
    (values.PCHEB?.[0] ?? USUAL_CHEBYSHEV.PCHEB).map((atm) => atm * STANDARD_PRESSURE),
    Array.from({ length: rows }, (_, n) => numbers.slice(n * columns, (n + 1) * columns)),
    unit,
  );
}

function falloffRate(main: number[], values: Values, units: RateUnits, order: number): Rate {
  const { LOW, HIGH, TROE, SRI } = values;
  const broadening = TROE ? troe(TROE[0]) : SRI ? sri(SRI[0]) : { form: 'lindemann' as const };
  const own = arrheniusIn(units, order, main);
  if (LOW) return falloff(arrheniusIn(units, order + 1, LOW[0]), own, broadening, false);
  if (HIGH) return falloff(own, arrheniusIn(units, order - 1, HIGH[0]), broadening, true);
  throw new ValueError('The falloff reaction has no LOW or HIGH.', 'Add one, or write + M.');
}

/** Throws a ValueError. */
export function forwardRate(
  { reactants, thirdBody }: Equation,
  main: number[],
  { values, orders, efficiencies }: Auxiliary,
  units: RateUnits,
): Pick<Reaction, 'rate' | 'collider'> {
  checkKeywords(values);
  const order = totalOrder(reactants, orders);
  if (values.PLOG ?? values.CHEB) checkNoCollider(thirdBody, efficiencies);
  if (values.CHEB) return { rate: chebyshevRate(values, rateConstantUnit(units, order)) };
  if (values.PLOG) {
    const entries = values.PLOG.map(([atm, ...numbers]) => ({
      pressure: atm * STANDARD_PRESSURE,
      rate: arrheniusIn(units, order, numbers),
    }));
    return { rate: plog(entries) };
  }
  const collider = colliderOf(thirdBody, efficiencies);
  if (thirdBody?.isFalloff) return { rate: falloffRate(main, values, units, order), collider };
  if (values.LOW ?? values.HIGH)
    throw new ValueError('The reaction has LOW or HIGH, but no (+M).', 'Add (+M) to both sides.');
  const rate = arrheniusIn(units, order + (thirdBody ? 1 : 0), main);
  return { rate: { form: 'arrhenius', ...rate }, collider };
}

/** A REV of zero is the old way to write an irreversible reaction. Throws a ValueError. */
export function reverseRate(
  { products, thirdBody, isReversible }: Equation,
  forward: Rate,
  { values, reverseOrders }: Auxiliary,
  units: RateUnits,
): Pick<Reaction, 'isReversible' | 'reverseRate' | 'reverseOrders'> {
  const numbers = values.REV?.[0];
  if (numbers?.[0] === 0) return { isReversible: false };
  if (!isReversible && (numbers || reverseOrders.size > 0))
    throw new ValueError('The irreversible reaction has REV or RORD.', 'Write <=> for =>.');
  if (numbers && forward.form !== 'arrhenius') {
    const remedy = 'Remove it, or write the two directions as two reactions.';
    throw new ValueError('REV is not supported for a rate that depends on pressure.', remedy);
  }
  const order = totalOrder(products, reverseOrders) + (thirdBody ? 1 : 0);
  return {
    isReversible,
    ...(numbers && { reverseRate: arrheniusIn(units, order, numbers) }),
    ...(reverseOrders.size > 0 && { reverseOrders }),
  };
}
