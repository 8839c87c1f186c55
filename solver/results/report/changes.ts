// The settings that were changed while a run computed.
import type { UnitSystem } from '../../case/display.ts';
import { momentText } from '../run-changes.ts';
import type { RunSummary } from '../solution.ts';
import { html, numberTable, type Content } from './html.ts';

export function changes({ changes: made = [] }: RunSummary, units?: UnitSystem): Content {
  const rows = made.flatMap((change) =>
    change.settings.map(({ label, from, to }) => [label, from, to, momentText(change, units)]),
  );
  return (
    rows.length > 0 &&
    html`<div class="changes">${numberTable(['Setting', 'From', 'To', 'At'], rows)}</div>
      <p class="note">The inputs below are those that the run ended with.</p>`
  );
}
