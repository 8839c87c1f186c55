<script setup lang="ts">
import { computed } from 'vue';
import { shownParameter, shownResult } from '../../solver/studies/shown.ts';
import type { StudyView } from '../../solver/studies/view.ts';
import { hasFailed, noteOn } from '../../solver/studies/wording.ts';
import { useRunStore } from '../run/store.ts';
import { useUnitStore } from '../shell/units.ts';
import { showRow } from './actions.ts';
import RowState from './RowState.vue';

const { study } = defineProps<{ study: StudyView }>();
/** The result that the chart shows. */
const result = defineModel<string>('result');

const [runs, units] = [useRunStore(), useUnitStore()];
const parameters = computed(() =>
  study.parameters.map((column) => shownParameter(column, study.rows, units.system)),
);
const results = computed(() => {
  const isGoal = (name: string) => Number(study.plan.kind === 'goal' && study.plan.result === name);
  return study.results
    .map((column) => shownResult(column, study.rows, units.system))
    .sort((a, b) => isGoal(b.name) - isGoal(a.name));
});
</script>

<template>
  <div class="scrolling">
    <table aria-label="Points">
      <thead>
        <tr>
          <th scope="col">#</th>
          <th scope="col" class="words status">Status</th>
          <th
            v-for="{ name, label, unit, kind } in parameters"
            :key="name"
            scope="col"
            :class="{ words: !kind }"
          >
            {{ label }}<br />{{ unit.symbol }}
          </th>
          <th v-for="{ name, label, unit } in results" :key="name" scope="col">
            <button
              type="button"
              title="Plot this result"
              :aria-pressed="name === result"
              @click="result = name"
            >
              {{ label }}<br />{{ unit.symbol }}
            </button>
          </th>
        </tr>
      </thead>
      <tbody>
        <tr
          v-for="row in study.rows"
          :key="row.number"
          tabindex="0"
          :aria-current="row.runId !== undefined && row.runId === runs.shown?.summary.id"
          @click="showRow(row)"
          @keydown.enter="showRow(row)"
        >
          <td class="muted">{{ row.number }}</td>
          <td><RowState :row /></td>
          <td
            v-for="{ name, kind, number, valueOf } in parameters"
            :key="name"
            class="given"
            :class="{ words: !kind }"
          >
            {{ number(valueOf(row), study.plan.kind === 'goal' ? 6 : 5) }}
          </td>
          <td
            v-if="hasFailed(row)"
            :colspan="results.length"
            class="words why clipped muted"
            :title="noteOn(row)"
          >
            {{ row.problems.map(({ message }) => message).join(' ') }}
          </td>
          <template v-else>
            <td v-for="{ name, number, valueOf } in results" :key="name">
              {{ number(valueOf(row)) }}
            </td>
          </template>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped src="./study-table.css"></style>
<style scoped>
thead th {
  padding-block: 3px;
  line-height: 1.25;
  vertical-align: top;
}
.status {
  min-width: 116px;
}
button:hover,
button[aria-pressed='true'] {
  color: var(--accent-text);
}
.given {
  font-weight: 600;
}
.why {
  max-width: 0;
}
</style>
