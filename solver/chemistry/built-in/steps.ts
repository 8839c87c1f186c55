// Global steps among the common gases.
import { ValueError } from '../../case/problem.ts';
import { checkBalance, checkOrders, equationText, parseEquation } from '../equation.ts';
import type { Amounts, Arrhenius, Reaction } from '../mechanism.ts';
import { SpeciesNames } from '../species-names.ts';
import { COMMON_GASES } from './gases.ts';

const NAMES = new SpeciesNames(COMMON_GASES.map(({ name }) => name));
const ELEMENTS = new Map(COMMON_GASES.map(({ name, elements }) => [name, elements]));

/** Throws a ValueError. */
export function stepEquation(text: string) {
  const equation = parseEquation(text, NAMES);
  if (equation.thirdBody?.isFalloff)
    throw new ValueError('A typed step has no falloff.', 'Use + M, or a mechanism file.');
  checkBalance(equation, (name) => ELEMENTS.get(name) ?? new Map());
  checkOrders(equation.reactants);
  if (equation.isReversible) checkOrders(equation.products);
  const { thirdBody, ...sides } = equation;
  return {
    equation: equationText(equation),
    ...sides,
    ...(thirdBody && { collider: { usual: 1, efficiencies: new Map<string, number>() } }),
  };
}

/** Throws a ValueError. */
export function stepOrders(orders: Amounts): Amounts {
  checkOrders(orders);
  return new Map([...orders].map(([name, order]) => [NAMES.require(name), order]));
}

export const stepOf = (
  equation: ReturnType<typeof stepEquation>,
  rate: Arrhenius,
  orders: Amounts,
): Reaction => ({
  ...equation,
  rate: { form: 'arrhenius', ...rate },
  ...(orders.size > 0 && { orders }),
});
