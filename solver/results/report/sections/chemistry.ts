import { formatNumber } from '../../../case/display.ts';
import { amountsText, summaryOf } from '../../../chemistry/description.ts';
import type { Reaction } from '../../../chemistry/mechanism.ts';
import { column, numbers, table, type Block } from '../content.ts';
import type { Subject } from '../subject.ts';

/** A longer mechanism is known by its file. */
const MOST_STEPS = 8;

function stepRow({ equation, rate, orders, reactants }: Reaction): string[] {
  const constants =
    rate.form === 'arrhenius'
      ? [rate.factor, rate.exponent, rate.activationTemperature].map((own) => formatNumber(own, 5))
      : ['By pressure', '', ''];
  return [equation, amountsText(new Map([...reactants, ...(orders ?? [])])), ...constants];
}

export function chemistry({ mechanism }: Subject): Block[] {
  if (!mechanism) return [];
  const { title, reactions } = mechanism;
  const facts = summaryOf(mechanism).map(({ label, text }) => [label, text]);
  return [
    ...table(
      'The mechanism.',
      [column('Item'), column('Value', 3)],
      [['Mechanism', title], ...facts],
    ),
    ...table(
      'Reaction steps.',
      [
        column('Step', 3),
        column('Orders', 2.4),
        numbers('A'),
        numbers('b', 0.6),
        numbers('Tₐ (K)'),
      ],
      reactions.length <= MOST_STEPS ? reactions.map(stepRow) : [],
      ['Each has k = A·Tᵇ·exp(−Tₐ/T), in kmol, m and s.'],
    ),
  ];
}
