import { defineStore } from 'pinia';
import { computed, ref, shallowRef } from 'vue';
import { problemText } from '../../solver/case/problem.ts';
import type { StudyView } from '../../solver/studies/view.ts';
import { attempt, call, onEngineEvent } from '../engine/calls.ts';
import { useNoticeStore } from '../shell/notices.ts';

/** The project's studies, and which of them the dock shows. */
export const useStudyStore = defineStore('studies', () => {
  const studies = shallowRef<StudyView[]>([]);
  const shownId = ref<number>();

  const shown = computed(
    () => studies.value.find(({ id }) => id === shownId.value) ?? studies.value.at(-1),
  );
  const active = computed(() => studies.value.find(({ status }) => status === 'running'));
  const byRun = computed(
    () =>
      new Map(
        studies.value.flatMap((study) =>
          study.rows.flatMap((row) => (row.runId ? [[row.runId, { study, row }] as const] : [])),
        ),
      ),
  );

  /** With no project open there are none. */
  async function load() {
    const listed = await call('studies:list', {});
    studies.value = listed.ok ? listed.value : [];
    if (!studies.value.some(({ id }) => id === shownId.value)) shownId.value = undefined;
  }

  function record(study: StudyView) {
    const others = studies.value.filter(({ id }) => id !== study.id);
    studies.value = [...others, study].sort((a, b) => a.id - b.id);
  }

  onEngineEvent((event) => {
    if (event.name === 'study:progress') record(event.study);
    else if (event.name === 'study:failed') {
      const lines = event.problems.map(problemText);
      useNoticeStore().show({ tone: 'error', title: 'The study has stopped', lines });
    } else if (event.name === 'run:progress') {
      // A point's run can also be resumed by itself.
      const { id, status } = event.progress.summary;
      if (!active.value && byRun.value.has(id) && status !== 'running') void load();
    }
  });

  return {
    studies,
    shownId,
    shown,
    active,
    byRun,
    load,
    resume: (studyId: number) => attempt('resume the study', 'studies:resume', { studyId }),
    refine: (studyId: number) => attempt('add a mesh', 'studies:refine', { studyId }),
    stop: () => attempt('stop the study', 'studies:stop', {}),
  };
});
