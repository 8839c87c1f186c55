import { suggestName, ValueError } from '../../../case/problem.ts';
import { ANY_COLLIDER, type Equation } from '../../../chemistry/equation.ts';
import type { Amounts, Collider, Rate } from '../../../chemistry/mechanism.ts';
import { totalOrder } from '../../../chemistry/rate-units.ts';
import type { SpeciesNames } from '../../../chemistry/species-names.ts';
import type { Findings } from '../findings.ts';
import { checkNoCollider, colliderOf } from '../rates.ts';
import { listed, readEquation, type ListedReaction, type Roster } from '../reaction-list.ts';
import { quoted, readAt, warningIn } from '../source.ts';
import type { Entry } from './entry.ts';
import { rateTypeOf } from './rate.ts';

const COMMON_KEYS = [
  ...['equation', 'type', 'duplicate', 'orders', 'units', 'note', 'id'],
  ...['negative-A', 'negative-orders', 'nonreactant-orders'],
];

function amountsOf(entry: Entry | undefined, names: SpeciesNames, skipsUnknown = false): Amounts {
  return new Map(
    [...(entry?.members ?? [])]
      .filter(([name]) => !skipsUnknown || names.find(name) !== undefined)
      .map(([name, value]) => [
        readAt(value, 'unknown-species', () => names.require(name)),
        value.number,
      ]),
  );
}

/** A third body that is written as a species is a reactant, unless it has an efficiency. */
function withNamedThirdBody(equation: Equation, efficiencies: Amounts): Equation {
  const [name] = efficiencies.keys();
  const sides = [equation.reactants, equation.products];
  if (equation.thirdBody || efficiencies.size !== 1) return equation;
  if (sides.some((side) => (side.get(name) ?? 0) < 1)) return equation;
  const [reactants, products] = sides.map((side) => {
    const fewer = new Map(side).set(name, (side.get(name) ?? 0) - 1);
    return new Map([...fewer].filter(([, count]) => count > 0));
  });
  return { ...equation, reactants, products, thirdBody: { name, isFalloff: false } };
}

function colliderFor(
  form: Rate['form'],
  { thirdBody }: Equation,
  efficiencies: Amounts,
  usual?: number,
): Collider | undefined {
  if (form === 'plog' || form === 'chebyshev') {
    checkNoCollider(thirdBody, efficiencies);
    return undefined;
  }
  if ((form === 'falloff') !== Boolean(thirdBody?.isFalloff)) {
    const remedy = `Write (+${ANY_COLLIDER}) in a falloff reaction, and in no other.`;
    throw new ValueError('The equation does not suit the type of the reaction.', remedy);
  }
  return colliderOf(thirdBody, efficiencies, usual);
}

/** Cantera asks for these flags so that a slip of the hand is not taken for an intention. */
function checkIntended(entry: Entry, { reactants }: Equation, rate: Rate, orders: Amounts): void {
  const oddities = [
    ['negative-A', 'a negative factor', rate.form === 'arrhenius' && rate.factor < 0],
    ['negative-orders', 'a negative order', [...orders.values()].some((order) => order < 0)],
    [
      'nonreactant-orders',
      'an order for a species that is no reactant',
      [...orders.keys()].some((name) => !reactants.has(name)),
    ],
  ] as const;
  for (const [key, oddity, isFound] of oddities) {
    if (isFound && !entry.get(key)?.flag)
      throw new ValueError(`The reaction has ${oddity}.`, `If that is meant, add "${key}: true".`);
  }
}

export function readReaction(
  entry: Entry,
  roster: Roster,
  skipsUnknownColliders: boolean,
  findings: Findings,
): ListedReaction {
  const written = readEquation(entry.need('equation').text, entry, roster);
  const type = rateTypeOf(entry, written);
  const known = [...COMMON_KEYS, ...type.keys];
  for (const [key, value] of entry.members) {
    if (known.includes(key)) continue;
    const message = `The key ${quoted(key)} has no effect on this reaction.`;
    findings.add(warningIn(value, 'unknown-key', message, suggestName(key, known)));
  }
  const efficiencies = amountsOf(entry.get('efficiencies'), roster.names, skipsUnknownColliders);
  const orders = amountsOf(entry.get('orders'), roster.names);
  const equation = withNamedThirdBody(written, efficiencies);
  return readAt(entry, 'bad-reaction', () => {
    const usual = entry.get('default-efficiency')?.number;
    const collider = colliderFor(type.form, equation, efficiencies, usual);
    const isMultiplied = collider !== undefined && type.form === 'arrhenius';
    const rate = type.read(entry, totalOrder(equation.reactants, orders) + Number(isMultiplied));
    checkIntended(entry, equation, rate, orders);
    const [{ isReversible }, isDuplicate] = [equation, entry.get('duplicate')?.flag];
    return listed(entry, equation, { isReversible, rate, collider, orders, isDuplicate });
  });
}
