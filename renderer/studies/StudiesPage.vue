<script setup lang="ts">
import { ChartScatter, Grid3x3, Sheet, Target, Trash2 } from '@lucide/vue';
import { computed, ref } from 'vue';
import { problemText } from '../../solver/case/problem.ts';
import { studyName, subjectOf } from '../../solver/studies/wording.ts';
import { useCaseStore } from '../case/store.ts';
import ActionButton from '../controls/ActionButton.vue';
import EmptyState from '../controls/EmptyState.vue';
import { useNoticeStore } from '../shell/notices.ts';
import { useUnitStore } from '../shell/units.ts';
import { deleteStudy, exportStudy, startBlocker, startStudy } from './actions.ts';
import { offeredParameters } from './case-parameters.ts';
import GoalDialog from './GoalDialog.vue';
import { useStudyStore } from './store.ts';
import StudyPanel from './StudyPanel.vue';
import SweepDialog from './SweepDialog.vue';

const [studies, edited, units] = [useStudyStore(), useCaseStore(), useUnitStore()];
const dialog = ref<'sweep' | 'goal'>();

async function openDialog(name: 'sweep' | 'goal') {
  await edited.settle();
  dialog.value = name;
}

async function startGridStudy() {
  const lines = (await startStudy({ kind: 'convergence' })).map(problemText);
  if (lines.length > 0)
    useNoticeStore().show({ tone: 'error', title: 'Could not start the grid study', lines });
}

const kinds = computed(() => {
  const parameters = offeredParameters(edited.document, units.system);
  const needing = (has: boolean) =>
    has ? undefined : 'The case has no parameter to vary. Add one under Parameters.';
  return [
    {
      label: 'Sweep…',
      icon: ChartScatter,
      hint: 'Run many values of some parameters',
      blocker: startBlocker() ?? needing(parameters.length > 0),
      onClick: () => openDialog('sweep'),
    },
    {
      label: 'Goal seek…',
      icon: Target,
      hint: 'Find the value at which a result meets a goal',
      blocker: startBlocker() ?? needing(parameters.some(({ isNumber }) => isNumber)),
      onClick: () => openDialog('goal'),
    },
    {
      label: 'Grid study',
      icon: Grid3x3,
      hint: 'Run three meshes, for an error band on each result',
      blocker: startBlocker(),
      onClick: startGridStudy,
    },
  ];
});

const shownId = computed({
  get: () => studies.shown?.id,
  set: (id) => (studies.shownId = id),
});
</script>

<template>
  <template v-if="studies.shown">
    <header class="bar">
      <select v-model="shownId" aria-label="Shown study">
        <option v-for="study in studies.studies" :key="study.id" :value="study.id">
          {{ studyName(study) }}: {{ subjectOf(study, units.system) }}
        </option>
      </select>
      <ActionButton
        label="Export the table as CSV"
        :icon="Sheet"
        is-compact
        @click="exportStudy(studies.shown)"
      />
      <ActionButton
        label="Delete the study"
        :icon="Trash2"
        is-compact
        @click="deleteStudy(studies.shown)"
      />
      <span class="spacer" />
      <ActionButton v-for="kind in kinds" :key="kind.label" v-bind="kind" />
    </header>
    <StudyPanel :key="`${studies.shown.id} ${studies.shown.createdAt}`" :study="studies.shown" />
  </template>
  <EmptyState v-else title="No studies yet">
    Sweep parameters, seek the value that meets a goal, or put an error band on each result with
    three meshes.
    <span class="starters">
      <ActionButton v-for="kind in kinds" :key="kind.label" v-bind="kind" look="outlined" />
    </span>
  </EmptyState>
  <SweepDialog v-if="dialog === 'sweep'" @close="dialog = undefined" />
  <GoalDialog v-else-if="dialog === 'goal'" @close="dialog = undefined" />
</template>

<style scoped>
.bar {
  min-height: 0;
}
select {
  max-width: 340px;
  font-weight: 600;
}
.starters {
  display: flex;
  justify-content: center;
  gap: var(--space-2);
  margin-top: var(--space-3);
  color: var(--text);
}
</style>
