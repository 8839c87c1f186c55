// How a run was computed, and what it takes to compute it again.
import { createHash } from 'node:crypto';
import { backendText, counted, formatNumber, METHOD_NAMES } from '../../../case/display.ts';
import { caseText } from '../../../case/yaml.ts';
import { version } from '../../../runtime/version.ts';
import { column, introduction, table, type Block } from '../content.ts';
import type { Subject } from '../subject.ts';
import { numericalSettings } from './inputs.ts';

export const timeText = (iso: string) =>
  `${new Date(iso).toISOString().slice(0, 16).replace('T', ' ')} UTC`;

export function numerics(subject: Subject): Block[] {
  const { isSteady, solver = 'explicit', steps, cells } = subject.run.summary;
  const aim = isSteady ? 'sought a steady state' : 'followed the flow in time';
  return [
    introduction(
      `The run ${aim} by finite volumes on adaptive blocks. It took ${counted(steps, 'step')}, and ended on ${counted(cells, 'cell')} with ${METHOD_NAMES[solver]}.`,
    ),
    ...numericalSettings(subject),
  ];
}

export const versions = ({ run }: Subject): Block[] =>
  table(
    'The computation.',
    [column('Item'), column('Value', 3)],
    [
      ['Computed by', `Plenum ${run.version}`],
      ['Reported by', `Plenum ${version}`],
      ['Back end', backendText(run.summary)],
      ['Started', timeText(run.summary.startedAt)],
      ['Solver time', `${formatNumber(run.summary.solveSeconds, 3)} s`],
      ['SHA-256 of the case', createHash('sha256').update(caseText(run.document)).digest('hex')],
    ],
  );

export function caseFile({ run, canAttach }: Subject): Block[] {
  const description = 'The case as it ran, in YAML';
  return canAttach
    ? [{ kind: 'attachment', name: 'case.yaml', description, text: caseText(run.document) }]
    : [];
}
