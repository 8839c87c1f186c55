<script setup lang="ts">
import { Check, Download, Plus, Square, StepForward } from '@lucide/vue';
import { computed, ref } from 'vue';
import { chartColumns } from '../../solver/studies/chart.ts';
import type { StudyView } from '../../solver/studies/view.ts';
import { conclusionOf } from '../../solver/studies/wording.ts';
import ActionButton from '../controls/ActionButton.vue';
import { useRunStore } from '../run/store.ts';
import { useUnitStore } from '../shell/units.ts';
import { applyRow, busyReason, exportStudy } from './actions.ts';
import ConvergenceTable from './ConvergenceTable.vue';
import PointTable from './PointTable.vue';
import { useStudyStore } from './store.ts';
import StudyChart from './StudyChart.vue';

const { study } = defineProps<{ study: StudyView }>();

const [studies, runs, units] = [useStudyStore(), useRunStore(), useUnitStore()];
const usual = study.results.length > 0 ? chartColumns(study, {}) : undefined;
const [result, parameter] = [ref(usual?.result.name), ref(usual?.parameter?.name)];
const choice = computed(() => ({
  result: result.value,
  parameter: parameter.value,
  units: units.system,
}));
const isGrid = computed(() => study.plan.kind === 'convergence');

/** A goal seek's answer, or else the point on view. */
const applicable = computed(() => {
  const { outcome, rows } = study;
  if (outcome?.ending === 'reached') return rows.find(({ number }) => number === outcome.nearest);
  return rows.find(({ runId }) => runId && runId === runs.shown?.summary.id);
});
const tone = computed(
  () => study.outcome && (study.outcome.ending === 'reached' ? 'success' : 'warning'),
);
</script>

<template>
  <div class="study" :class="{ brief: study.plan.kind === 'sweep' }">
    <section>
      <component :is="isGrid ? ConvergenceTable : PointTable" v-model:result="result" :study />
    </section>
    <section v-if="usual" class="plot">
      <header>
        <select v-model="result" aria-label="Plotted result">
          <option v-for="{ name, label } in study.results" :key="name" :value="name">
            {{ label }}
          </option>
        </select>
        <select v-if="study.parameters.length > 1" v-model="parameter" aria-label="Plotted against">
          <option v-for="{ name, label } in study.parameters" :key="name" :value="name">
            {{ label }}
          </option>
        </select>
        <ActionButton
          label="Export the chart as SVG"
          :icon="Download"
          is-compact
          @click="exportStudy(study, choice)"
        />
      </header>
      <StudyChart :study :choice />
    </section>
    <footer>
      <p class="spacer" role="status" aria-label="Conclusion" :class="tone">
        {{ conclusionOf(study, units.system) }}
      </p>
      <ActionButton
        v-if="study.status === 'running'"
        label="Stop study"
        :icon="Square"
        look="outlined"
        @click="studies.stop"
      />
      <ActionButton
        v-else-if="study.status === 'stopped'"
        label="Resume study"
        :icon="StepForward"
        look="outlined"
        :blocker="busyReason()"
        @click="studies.resume(study.id)"
      />
      <ActionButton
        v-else-if="isGrid"
        label="Add a finer mesh"
        :icon="Plus"
        look="outlined"
        :blocker="busyReason()"
        @click="studies.refine(study.id)"
      />
      <ActionButton
        v-else
        label="Apply to case"
        :icon="Check"
        look="outlined"
        :hint="applicable && `Gives the case the values of point ${applicable.number}`"
        :blocker="applicable ? undefined : 'Click a solved row first.'"
        @click="applicable && applyRow(study, applicable)"
      />
    </footer>
  </div>
</template>

<style scoped>
.study {
  display: grid;
  flex: 1;
  grid-template: minmax(0, 1fr) auto / minmax(0, 1fr) minmax(220px, 41%);
  min-height: 0;
}
section {
  display: flex;
  flex-direction: column;
  min-height: 0;
}
section:not(:has(+ section), .plot),
footer {
  grid-column: 1 / -1;
}
/* A sweep has little to conclude, which leaves its chart the whole height. */
.brief .plot {
  grid-row: span 2;
}
.brief footer {
  grid-column: 1;
}
.plot {
  border-left: 1px solid var(--line);
}
header,
footer {
  display: flex;
  align-items: center;
  gap: var(--space-1);
  padding: var(--space-1) var(--space-2);
}
header {
  padding-bottom: 0;
}
select {
  flex: 1;
}
footer {
  gap: var(--space-3);
  padding-left: var(--space-3);
  border-top: 1px solid var(--line);
  font-size: var(--text-small);
  line-height: 1.2;
}
</style>
