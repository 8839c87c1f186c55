import { planStudy, resultsOfCase } from '../../studies/plan.ts';
import { addFinerMesh, addStudy, readStudy, removeStudy } from '../../studies/store.ts';
import { planSweep } from '../../studies/sweep.ts';
import { listStudies, viewStudy, type StudyView } from '../../studies/view.ts';
import type { studyChannels } from '../channels/studies.ts';
import { exportStudyChart, exportStudyTable } from '../study-exports.ts';
import type { Context, Handlers } from './context.ts';

export function studyHandlers(context: Context): Handlers<keyof typeof studyChannels> {
  const { open, files, emit, listeners } = context;
  const onChange = (study: StudyView) => emit({ name: 'study:progress', study });
  const view = (studyId: number) => viewStudy(open().project, studyId, open().study?.activity);

  /** `prepare` gives the study's number, and changes nothing if the engine is busy. */
  function launch(prepare: () => number): number {
    const workspace = open();
    workspace.expectIdle();
    const studyId = prepare();
    workspace.startStudy(studyId, listeners, onChange, (problems) => {
      emit({ name: 'study:failed', problems });
    });
    return studyId;
  }

  return {
    'studies:list': () => listStudies(open().project, open().study?.activity),
    'studies:results': ({ document }) => resultsOfCase(document, files()),
    'studies:preview': ({ document, request }) => {
      // A sweep is previewed at every key, and needs no geometry for it.
      const { points } =
        request.kind === 'sweep'
          ? planSweep(document, request)
          : planStudy(document, files(), request);
      return {
        points: points.length,
        invalid: points.flatMap(({ faults }) => (faults ? [faults] : [])),
      };
    },
    'studies:start': ({ document, request }) =>
      launch(() => addStudy(open().project, planStudy(document, files(), request))),
    'studies:resume': ({ studyId }) => {
      readStudy(open().project, studyId);
      launch(() => studyId);
    },
    'studies:refine': ({ studyId }) => {
      launch(() => {
        addFinerMesh(open().project, studyId);
        return studyId;
      });
    },
    'studies:stop': () => open().stopStudy(),
    'studies:remove': async ({ studyId }) => {
      const workspace = open();
      if (workspace.study?.activity.studyId === studyId) await workspace.stopStudy();
      const runId = workspace.active()?.summary?.id;
      if (runId && view(studyId).rows.some((row) => row.runId === runId))
        await workspace.stop(runId);
      removeStudy(workspace.project, studyId);
      return workspace.describe().runs;
    },
    'studies:table': ({ studyId, path }) => exportStudyTable(path, view(studyId)),
    'studies:chart': ({ studyId, path, ...choice }) =>
      exportStudyChart(path, view(studyId), choice),
  };
}
