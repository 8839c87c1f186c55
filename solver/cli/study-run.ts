// Computes a study in the terminal, and hands over its table.
import { statSync } from 'node:fs';
import { dirname, extname } from 'node:path';
import { counted, type UnitSystem } from '../case/display.ts';
import { InputError } from '../case/problem.ts';
import type { Project } from '../project/project.ts';
import { listRuns } from '../project/run-reader.ts';
import { ActiveRun, type RunOptions } from '../service/active-run.ts';
import { ActiveStudy } from '../service/active-study.ts';
import { onStopSignal } from '../service/signals.ts';
import { exportStudyChart, exportStudyTable } from '../service/study-exports.ts';
import { chartColumns } from '../studies/chart.ts';
import { storedStudies, studyOfRun } from '../studies/store.ts';
import type { Study } from '../studies/study.ts';
import { viewStudy, type Row, type StudyView } from '../studies/view.ts';
import { hasFailed, hasResults, noteOn, studyName } from '../studies/wording.ts';
import { badOption, EXIT, print, say, type JsonOption } from './output.ts';
import { progressPrinter } from './progress.ts';
import { studyJson, studyText } from './study-output.ts';

export interface OutputOptions extends JsonOption {
  to?: string[];
  result?: string;
  against?: string;
  units?: UnitSystem;
}

export type StudyOptions = OutputOptions & Pick<RunOptions, 'backend' | 'threads'>;

const isChart = (file: string) => extname(file).toLowerCase() === '.svg';

/** Before any run, so that a slip in a name costs no time. */
export function checkOutputs(
  study: Study | StudyView,
  { to = [], result, against }: OutputOptions,
  newFolder?: string,
) {
  for (const file of to) {
    if (!/\.(csv|svg)$/i.test(file))
      throw badOption(
        '--to',
        `A study cannot be written as "${file}".`,
        'Name a .csv or an .svg file.',
      );
    if (
      dirname(file) !== newFolder &&
      !statSync(dirname(file), { throwIfNoEntry: false })?.isDirectory()
    )
      throw badOption('--to', `There is no folder "${dirname(file)}".`, 'Check the path.');
  }
  if (to.some(isChart)) chartColumns(study, { result, parameter: against });
}

export async function writeOutputs(
  view: StudyView,
  { to = [], result, against, units }: OutputOptions,
) {
  for (const file of to) {
    if (isChart(file)) await exportStudyChart(file, view, { result, parameter: against, units });
    else await exportStudyTable(file, view);
    say(`Wrote ${file}.`);
  }
}

/** Says each row's status when it changes. */
function rowPrinter(first: StudyView) {
  const said = new Map(first.rows.filter(hasResults).map(({ number, status }) => [number, status]));
  const subject = ({ settings, spacing }: Row) =>
    spacing
      ? `relative cell size ${spacing.toPrecision(3)}`
      : Object.entries(settings)
          .map(([name, text]) => `${name} = ${text}`)
          .join(', ');
  return ({ plan, rows }: StudyView) => {
    for (const row of rows) {
      if (['queued', 'stopped', said.get(row.number)].includes(row.status)) continue;
      said.set(row.number, row.status);
      const place =
        plan.kind === 'goal' ? `Trial ${row.number}` : `Point ${row.number} of ${rows.length}`;
      say(`${place}, ${subject(row)}: ${row.status}. ${noteOn(row)}`.trim());
    }
  };
}

function hasSucceeded({ status, plan, rows, outcome }: StudyView) {
  if (status !== 'finished') return false;
  return plan.kind === 'goal' ? outcome?.ending === 'reached' : !rows.some(hasFailed);
}

/** Runs whatever is left of a study. Returns the exit status. */
export async function finishStudy(project: Project, id: number, options: StudyOptions) {
  const { backend, threads, units } = options;
  const first = viewStudy(project, id);
  const solved = first.rows.filter(hasResults).length;
  if (first.status === 'finished') say(`${studyName(first)} has already finished.`);
  else if (solved > 0) say(`${studyName(first)} goes on, with ${counted(solved, 'point')} solved.`);

  const onChange = rowPrinter(first);
  const active = new ActiveStudy(project, id, {
    launch: (document, own) =>
      new ActiveRun(project, document, {
        ...own,
        backend,
        threads,
        onProgress: progressPrinter({ hasLog: false }),
      }),
    onChange,
  });
  onStopSignal(() => active.stop());
  const problems = await active.ended;
  if (problems.length > 0) throw new InputError(...problems);

  const view = viewStudy(project, id);
  onChange(view);
  await writeOutputs(view, options);
  const { path } = project;
  const next = view.status === 'stopped' ? ` Go on with: plenum resume ${path}` : '';
  print(
    options,
    { ...studyJson(view), project: path },
    () => `${studyText(view, units)}\nSaved as study ${id} of ${path}.${next}`,
  );
  return hasSucceeded(view) ? EXIT.success : EXIT.failure;
}

/** The study that was worked on last, unless a run of its own has been made since. */
export function latestStudy(project: Project): number | undefined {
  const [run, newest] = [listRuns(project).at(-1), [...storedStudies(project)].at(-1)];
  if (newest && (!run || newest[1].createdAt > run.startedAt)) return newest[0];
  return run && studyOfRun(project, run.id);
}
