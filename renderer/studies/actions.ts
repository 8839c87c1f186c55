// What the Studies page does to the rest of the project.
import { counted } from '../../solver/case/display.ts';
import { withValueAt } from '../../solver/case/edit.ts';
import { parameterPath } from '../../solver/case/parameters.ts';
import { errorAt, type Problem } from '../../solver/case/problem.ts';
import { memberOf } from '../../solver/case/shape.ts';
import type { ChartChoice } from '../../solver/studies/chart.ts';
import type { StudyRequest } from '../../solver/studies/requests.ts';
import type { Row, StudyView } from '../../solver/studies/view.ts';
import { hasFailed, noteOn, studyName } from '../../solver/studies/wording.ts';
import { useCaseStore } from '../case/store.ts';
import { attempt, call } from '../engine/calls.ts';
import { useProjectStore } from '../project/store.ts';
import { runName } from '../run/status.ts';
import { useRunStore } from '../run/store.ts';
import { useDialogStore } from '../shell/dialogs.ts';
import { useNoticeStore } from '../shell/notices.ts';
import { useViewStore } from '../views/store.ts';
import { useStudyStore } from './store.ts';

/** Why nothing can be computed now, if that is so. */
export function busyReason(): string | undefined {
  const [runs, { active }] = [useRunStore(), useStudyStore()];
  if (active) return `${studyName(active)} is running. Stop it first.`;
  if (runs.isStarting) return 'A run is starting.';
  return runs.active && `${runName(runs.active)} is ${runs.active.status}. Stop it first.`;
}

export function startBlocker(): string | undefined {
  const { errors } = useCaseStore();
  return errors.length > 0
    ? `Fix ${counted(errors.length, 'error')} in the case first.`
    : busyReason();
}

/** Returns why it could not start, or nothing. */
export async function startStudy(request: StudyRequest): Promise<Problem[]> {
  const edited = useCaseStore();
  await edited.settle();
  const blocker = startBlocker();
  if (blocker) return [errorAt('', 'study/blocked', blocker, '')];
  const started = await call('studies:start', { document: edited.document, request });
  if (!started.ok) return started.problems;
  useStudyStore().shownId = started.value;
  return [];
}

export async function showRow(row: Row) {
  const { number, status, runId } = row;
  if (hasFailed(row) || !runId) {
    const title = `Point ${number} ${status === 'failed' ? 'has' : 'is'} ${status}`;
    useNoticeStore().show({ tone: 'info', title, lines: hasFailed(row) ? [noteOn(row)] : [] });
  }
  if (!runId) return;
  await useRunStore().show(runId);
  useViewStore().mode = 'results';
}

/** One step of undo. */
export async function applyRow({ parameters }: StudyView, { settings }: Row) {
  const [edited, notices] = [useCaseStore(), useNoticeStore()];
  const gone = parameters.find(({ name }) => !memberOf(edited.document.parameters, name));
  if (gone) {
    notices.show({ tone: 'error', title: `The case no longer has the parameter ${gone.label}` });
    return;
  }
  await edited.update((document) =>
    parameters.reduce(
      (own, { name }) => withValueAt(own, parameterPath(name), settings[name]),
      document,
    ),
  );
  const lines = parameters.map(({ name, label }) => `${label} = ${settings[name]}`);
  notices.show({ tone: 'success', title: 'Applied to the case', lines });
}

export async function deleteStudy(study: StudyView) {
  const count = study.rows.filter(({ runId }) => runId).length;
  const answer = await useDialogStore().ask({
    title: `Delete ${studyName(study)}?`,
    message: `Its table and its ${counted(count, 'run')} are taken out of the project. This cannot be undone.`,
    answers: ['Delete'],
  });
  if (answer === null) return;
  const left = await attempt('delete the study', 'studies:remove', { studyId: study.id });
  if (!left) return;
  if (left.length === 0 && useViewStore().mode === 'results') useViewStore().mode = 'geometry';
  await useRunStore().load(left);
}

/** The table, or with a choice the chart. */
export async function exportStudy(study: StudyView, choice?: ChartChoice) {
  const [noun, name, extension] = choice
    ? ['chart', 'SVG image', 'svg']
    : ['table', 'CSV table', 'csv'];
  const path = await useDialogStore().chooseFile({
    action: 'save',
    title: `Export ${noun}`,
    suggestion: useProjectStore().suggestFile(`-study-${study.id}.${extension}`),
    filters: [{ name, extensions: [extension] }],
  });
  if (path === null) return;
  const request = { studyId: study.id, path, ...choice };
  if (
    (await attempt(`export the ${noun}`, `studies:${choice ? 'chart' : 'table'}`, request)) === null
  )
    useNoticeStore().show({ tone: 'success', title: `Exported the ${noun}`, lines: [path] });
}
