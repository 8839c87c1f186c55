// The rate forms, from their numbers in either format. Each throws a ValueError.
import { ValueError } from '../../case/problem.ts';
import { ANY_COLLIDER, type ThirdBody } from '../../chemistry/equation.ts';
import type { Amounts, Arrhenius, Broadening, Collider, Rate } from '../../chemistry/mechanism.ts';
import { MECHANISM_LIMITS } from './limits.ts';

function checkTerms(count: number): void {
  const { rateTerms } = MECHANISM_LIMITS;
  if (count > rateTerms)
    throw new ValueError(`The rate has more than the limit of ${rateTerms} terms.`, 'Use fewer.');
}

/** A zero in T₃ or T₁ switches its term off, and must not be divided by. */
const NEARLY_ZERO = 1e-30;

/** A zero T₂ stands for none, as in Cantera. */
export const troe = ([a, t3, t1, t2]: readonly number[]): Broadening => ({
  form: 'troe',
  ...{ a, t3: t3 || NEARLY_ZERO, t1: t1 || NEARLY_ZERO },
  ...(t2 ? { t2 } : {}),
});

export function sri([a, b, c, d = 1, e = 0]: readonly number[]): Broadening {
  if (c >= 0 && d > 0) return { form: 'sri', a, b, c: c || NEARLY_ZERO, d, e };
  throw new ValueError('The SRI form has a negative c, or a d of zero or less.', 'Correct it.');
}

export function falloff(
  low: Arrhenius,
  high: Arrhenius,
  broadening: Broadening,
  isActivated: boolean,
): Rate {
  if (Math.sign(low.factor) * Math.sign(high.factor) >= 0)
    return { form: 'falloff', low, high, broadening, isActivated };
  throw new ValueError('The low- and high-pressure factors differ in sign.', 'Correct one.');
}

export function plog(entries: readonly { pressure: number; rate: Arrhenius }[]): Rate {
  checkTerms(entries.length);
  const levels = [...Map.groupBy(entries, ({ pressure }) => pressure)]
    .map(([pressure, alike]) => ({ pressure, rates: alike.map(({ rate }) => rate) }))
    .sort((a, b) => a.pressure - b.pressure);
  if (!(levels.length > 0 && levels[0].pressure > 0))
    throw new ValueError('The rates need pressures above zero.', 'Give one with each rate.');
  const negative = levels.find(({ rates }) => rates.every(({ factor }) => factor <= 0));
  if (!negative) return { form: 'plog', levels };
  throw new ValueError(
    `The rate at ${negative.pressure} Pa is not positive, so it has no logarithm to interpolate.`,
    'Give that pressure a positive factor.',
  );
}

/** `unit` is that of the rate constant. */
export function chebyshev(
  temperatures: readonly number[],
  pressures: readonly number[],
  rows: readonly (readonly number[])[],
  unit: number,
): Rate {
  const span = (ends: readonly number[], of: string): [number, number] => {
    if (ends.length === 2 && ends[0] > 0 && ends[1] > ends[0]) return [ends[0], ends[1]];
    throw new ValueError(`The fit's range of ${of} is not one.`, 'Give two rising values over 0.');
  };
  if (!rows.at(0)?.length || rows.some((row) => row.length !== rows[0].length))
    throw new ValueError("The fit's rows are empty or of unequal length.", 'Complete them.');
  checkTerms(rows.length * rows[0].length);
  return {
    form: 'chebyshev',
    temperatures: span(temperatures, 'temperature'),
    pressures: span(pressures, 'pressure'),
    coefficients: rows.with(0, rows[0].with(0, rows[0][0] + Math.log10(unit))),
  };
}

/** PLOG and Chebyshev fits hold the third body's effect already. Their (+M) is only a custom. */
export function checkNoCollider(body: ThirdBody | undefined, efficiencies: Amounts): void {
  if (efficiencies.size === 0 && (!body || (body.isFalloff && body.name === ANY_COLLIDER))) return;
  throw new ValueError(
    'A PLOG or Chebyshev rate takes no third body or efficiencies.',
    'Remove them: the pressure stands for them.',
  );
}

export function colliderOf(
  body: ThirdBody | undefined,
  efficiencies: Amounts,
  usual = 1,
): Collider | undefined {
  if ([usual, ...efficiencies.values()].some((efficiency) => efficiency < 0))
    throw new ValueError('An efficiency is negative.', 'Make it zero or more.');
  if (body?.name === ANY_COLLIDER) return { usual, efficiencies };
  if ([...efficiencies.keys()].some((name) => name !== body?.name))
    throw new ValueError('The reaction has efficiencies, but no M.', 'Add M, or remove them.');
  return body && { usual: 0, efficiencies: new Map([[body.name, 1], ...efficiencies]) };
}
