import { formatNumber } from '../../case/display.ts';
import { amountsText, summaryOf } from '../../chemistry/description.ts';
import type { Mechanism, Reaction } from '../../chemistry/mechanism.ts';
import { html, labelledTable, numberTable, type Content } from './html.ts';

/** A longer mechanism is known by its file. */
const MOST_STEPS = 8;

function stepRow({ equation, rate, orders, reactants }: Reaction): Content[] {
  const constants =
    rate.form === 'arrhenius'
      ? [rate.factor, rate.exponent, rate.activationTemperature].map((own) => formatNumber(own, 5))
      : ['By pressure', '', ''];
  return [equation, ...constants, amountsText(new Map([...reactants, ...(orders ?? [])]))];
}

export function chemistry(mechanism: Mechanism): Content {
  const { title, reactions } = mechanism;
  const facts = summaryOf(mechanism).map(({ label, text }) => [label, text]);
  const steps =
    reactions.length > 0 &&
    reactions.length <= MOST_STEPS &&
    html`${numberTable(['Step', 'A', 'b', 'Ta, K', 'Orders'], reactions.map(stepRow))}
      <p class="note">Each has k = A·T<sup>b</sup>·exp(−Ta/T), in kmol, m and s.</p>`;
  return html`<div class="chemistry">
    ${labelledTable([['Mechanism', title], ...facts])} ${steps}
  </div>`;
}
