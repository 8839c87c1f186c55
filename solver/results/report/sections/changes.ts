// The settings that were changed while a run computed.
import { momentText } from '../../run-changes.ts';
import { column, table, type Block } from '../content.ts';
import type { Subject } from '../subject.ts';

export function changes({ run, units }: Subject): Block[] {
  const rows = (run.summary.changes ?? []).flatMap((change) =>
    change.settings.map(({ label, from, to }) => [label, from, to, momentText(change, units)]),
  );
  const columns = [column('Setting', 2), column('From'), column('To'), column('At', 1.5)];
  return table('Changes during the run.', columns, rows, [
    'The report gives the settings that the run ended with.',
  ]);
}
