// What the reactions of both formats go through: their equations, and the search for duplicates.
import { ValueError } from '../../case/problem.ts';
import {
  checkBalance,
  checkOrders,
  equationText,
  isAmong,
  parseEquation,
} from '../../chemistry/equation.ts';
import type { Equation } from '../../chemistry/equation.ts';
import type { Amounts, Reaction, Species } from '../../chemistry/mechanism.ts';
import { SpeciesNames } from '../../chemistry/species-names.ts';
import type { Findings } from './findings.ts';
import { errorIn, placeText, readAt, warningIn, type Place } from './source.ts';

/** The declared species. Those whose data are missing or faulty have no elements. */
export interface Roster {
  names: SpeciesNames;
  elements: ReadonlyMap<string, Amounts>;
}

export const rosterOf = (names: Iterable<string>, species: readonly Species[]): Roster => ({
  names: new SpeciesNames(names),
  elements: new Map(species.map(({ name, elements }) => [name, elements])),
});

export function readEquation(text: string, place: Place, { names, elements }: Roster): Equation {
  const isKnown = readAt(place, 'bad-reaction', () => isAmong(text, names));
  const code = isKnown ? 'bad-reaction' : 'unknown-species';
  const equation = readAt(place, code, () => parseEquation(text, names));
  const involved = [...equation.reactants.keys(), ...equation.products.keys()];
  if (involved.every((name) => elements.has(name))) {
    readAt(place, 'unbalanced', () =>
      checkBalance(equation, (name) => elements.get(name) ?? new Map()),
    );
  }
  return equation;
}

export interface ListedReaction {
  reaction: Reaction;
  place: Place;
}

type Kinetics = Omit<Reaction, 'equation' | 'reactants' | 'products' | 'place'>;

const isFiniteThroughout = (value: unknown): boolean =>
  typeof value === 'object' && value !== null
    ? Object.values(value).every(isFiniteThroughout)
    : typeof value !== 'number' || Number.isFinite(value);

/** Leaves out the members that say nothing. Throws a ValueError. */
export function listed(place: Place, equation: Equation, kinetics: Kinetics): ListedReaction {
  const { collider, orders, isDuplicate, ...rest } = kinetics;
  checkOrders(equation.reactants, orders);
  if (rest.isReversible) checkOrders(equation.products, rest.reverseOrders);
  if (!isFiniteThroughout(rest))
    throw new ValueError('The rate is too large a number in SI units.', 'Check it and its orders.');
  const thirdBody = collider && equation.thirdBody;
  const reaction: Reaction = {
    equation: equationText({ ...equation, thirdBody, isReversible: rest.isReversible }),
    reactants: equation.reactants,
    products: equation.products,
    ...rest,
    ...(collider && { collider }),
    ...(orders?.size ? { orders } : {}),
    ...(isDuplicate && { isDuplicate }),
    place: placeText(place),
  };
  return { reaction, place };
}

const sideKey = (side: Iterable<readonly [string, number]>) =>
  [...side]
    .map(([name, count]) => `${count} ${name}`)
    .sort()
    .join(' ');

/** Reactions with different third bodies are different reactions. */
function colliderKey({ collider, rate }: Reaction): string {
  if (!collider) return '';
  const partners = collider.usual > 0 ? [] : [...collider.efficiencies.keys()].sort();
  return `${rate.form} ${partners.join(' ')}`;
}

const keyOf = (reaction: Reaction, from: Amounts, to: Amounts) =>
  [sideKey(from), sideKey(to), colliderKey(reaction)].join('\n');

/** The same for H + O2 + M and H + O2 + N2, which Cantera marks as duplicates and CHEMKIN does not. */
function netKey({ reactants, products }: Reaction): string {
  const surplus = (side: Amounts, other: Amounts) =>
    [...side]
      .map(([name, count]) => [name, count - (other.get(name) ?? 0)] as const)
      .filter(([, count]) => count > 0);
  return [surplus(reactants, products), surplus(products, reactants)]
    .map(sideKey)
    .sort()
    .join('\n');
}

/** `mark` is how the format marks one. Two irreversible reactions may be each other's reverse. */
export function checkDuplicates(list: readonly ListedReaction[], mark: string, findings: Findings) {
  const [written, reversible] = [0, 1].map(() => new Map<string, ListedReaction>());
  const alike = Map.groupBy(list, ({ reaction }) => netKey(reaction));
  for (const entry of list) {
    const { reaction, place } = entry;
    const forward = keyOf(reaction, reaction.reactants, reaction.products);
    const backward = keyOf(reaction, reaction.products, reaction.reactants);
    const same = written.get(forward);
    const earlier = same ?? (reaction.isReversible ? written : reversible).get(backward);
    if (earlier && !(reaction.isDuplicate && earlier.reaction.isDuplicate)) {
      const { source, line } = earlier.place;
      const where = source === place.source ? `line ${line ?? 1}` : placeText(earlier.place);
      const message = `${reaction.equation} ${same ? 'repeats' : 'is the reverse of'} the reaction on ${where}.`;
      const remedy = `Remove one, or mark both with ${mark} if their rates add up.`;
      findings.add(errorIn(place, 'duplicate', message, remedy));
    }
    if (!same) written.set(forward, entry);
    if (reaction.isReversible && !reversible.has(forward)) reversible.set(forward, entry);
  }
  for (const [{ reaction, place }, ...partners] of alike.values()) {
    if (!reaction.isDuplicate || partners.length > 0) continue;
    const message = `${reaction.equation} is marked as a duplicate, but has no partner.`;
    findings.add(warningIn(place, 'lone-duplicate', message, 'Remove the mark, or add the other.'));
  }
}
