<script setup lang="ts">
import { computed } from 'vue';
import { counted, formatNumber } from '../../solver/case/display.ts';
import { shownResult } from '../../solver/studies/shown.ts';
import type { Row, StudyView } from '../../solver/studies/view.ts';
import {
  bandText,
  behaviourName,
  explanationOf,
  hasResults,
  needsFinerMesh,
} from '../../solver/studies/wording.ts';
import { useRunStore } from '../run/store.ts';
import { useUnitStore } from '../shell/units.ts';
import { showRow } from './actions.ts';
import RowState from './RowState.vue';

const { study } = defineProps<{ study: StudyView }>();
/** The result that the chart shows. */
const result = defineModel<string>('result');

const [runs, units] = [useRunStore(), useUnitStore()];

const lines = computed(() => {
  const finest = study.rows.findLast(hasResults);
  return study.results.map((column) => {
    const { name, heading, number, valueOf } = shownResult(column, study.rows, units.system);
    const finding = study.findings?.find((own) => own.name === name);
    return { name, heading, number, finding, value: finest && valueOf(finest) };
  });
});

const meshHint = ({ spacing = NaN }: Row) =>
  `Its cells are ${formatNumber(spacing, 3)} times the size of the case’s own. Click to view its run.`;
</script>

<template>
  <div class="meshes figures" role="group" aria-label="Meshes">
    <button
      v-for="row in study.rows"
      :key="row.number"
      type="button"
      :title="meshHint(row)"
      :aria-pressed="row.runId !== undefined && row.runId === runs.shown?.summary.id"
      @click="showRow(row)"
    >
      <RowState :row :label="row.cells ? counted(row.cells, 'cell') : undefined" />
    </button>
  </div>
  <div class="scrolling">
    <table aria-label="Convergence">
      <thead>
        <tr>
          <th scope="col" class="words">Result</th>
          <th scope="col">Finest</th>
          <th scope="col">Band</th>
          <th scope="col">Order</th>
          <th scope="col">Extrapolated</th>
        </tr>
      </thead>
      <tbody>
        <tr
          v-for="{ name, heading, number, finding, value } in lines"
          :key="name"
          tabindex="0"
          :aria-current="name === result"
          :title="finding && explanationOf(finding)"
          @click="result = name"
          @keydown.enter="result = name"
        >
          <th scope="row" class="words name clipped" :title="heading">{{ heading }}</th>
          <td class="finest">{{ number(value) }}</td>
          <template v-if="finding?.band !== undefined">
            <td>{{ bandText(finding) || `±${number(finding.band, 2)}` }}</td>
            <td>{{ finding.order?.toFixed(2) }}</td>
            <td>{{ number(finding.extrapolated) }}</td>
          </template>
          <td v-else colspan="3" :class="finding && needsFinerMesh(finding) ? 'warning' : 'muted'">
            {{ finding && behaviourName(finding) }}
          </td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped src="./study-table.css"></style>
<style scoped>
.meshes {
  display: flex;
  flex-wrap: wrap;
  gap: var(--space-1);
  padding: var(--space-1) var(--space-2) 0;
  font-size: var(--text-small);
}
button {
  padding: 2px var(--space-2);
  border: 1px solid var(--line);
  border-radius: var(--radius);
}
button:hover {
  background: var(--hover);
}
button[aria-pressed='true'] {
  background: var(--accent-wash);
}
.name {
  width: 100%;
  max-width: 0;
}
.finest {
  font-weight: 600;
}
</style>
