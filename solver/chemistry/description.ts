// Mechanisms and mixtures in words, for the window and the report.
import { formatCount, formatNumber, formatQuantity } from '../case/display.ts';
import type { Amounts, Mechanism } from './mechanism.ts';

/** In Hill's order: carbon, then hydrogen if there is carbon, then the rest by the alphabet. */
export function formulaOf(elements: Amounts): string {
  const rank = (symbol: string) =>
    elements.get('C') ? ({ C: '1', H: '2' }[symbol] ?? symbol) : symbol;
  return [...elements]
    .filter(([, atoms]) => atoms !== 0)
    .sort(([a], [b]) => (rank(a) < rank(b) ? -1 : 1))
    .map(([symbol, atoms]) => (atoms === 1 ? symbol : `${symbol}${atoms}`))
    .join('');
}

/** No line breaks between a name and its amount. */
export const amountsText = (amounts: Iterable<readonly [string, number]>, digits = 4) =>
  [...amounts].map(([name, amount]) => `${name}:\u00a0${formatNumber(amount, digits)}`).join(', ');

export function summaryOf({ species, reactions, source, validity }: Mechanism) {
  const span = (ends: readonly number[], show: (value: number) => string = formatNumber) =>
    [...new Set(ends.map((end) => show(end)))].join(' to ');
  const elements = new Set(species.flatMap((own) => [...own.elements.keys()]));
  const range = validity && [
    `φ ${span(validity.equivalenceRatio)}`,
    span(validity.pressure, (value) => formatQuantity(value, 'pressure')),
    `unburnt gas at ${span(validity.temperature)} K`,
    `${span(validity.oxygen.map((share) => 100 * share))}% O2 in the oxidiser`,
  ];
  return [
    { label: 'Species', text: formatCount(species.length) },
    { label: 'Reactions', text: formatCount(reactions.length) },
    { label: 'Elements', text: [...elements].sort().join(', ') },
    ...(source ? [{ label: 'Source', text: source }] : []),
    ...(range ? [{ label: 'Valid for', text: range.join('; ') }] : []),
  ];
}
