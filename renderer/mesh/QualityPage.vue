<script setup lang="ts">
import { computed } from 'vue';
import { counted, formatCount } from '../../solver/case/display.ts';
import {
  MEASURES,
  measureNames,
  middleOfCell,
  qualityText,
} from '../../solver/geometry/cell-quality.ts';
import type { Measure } from '../../solver/geometry/cell-quality.ts';
import EmptyState from '../controls/EmptyState.vue';
import { usePointText } from '../views/use-point-text.ts';
import { useMeshStore } from './store.ts';

const [mesh, pointText] = [useMeshStore(), usePointText()];
const quality = computed(() => mesh.inspected?.quality);

const worst = computed(() =>
  (quality.value?.summaries[mesh.measure].worst ?? []).filter(
    ({ value }) => qualityText(value) !== qualityText(MEASURES[mesh.measure].best),
  ),
);

const counts = computed(() => {
  const { activeCells = 0, inactiveCells = 0 } = quality.value ?? {};
  const parts = [
    counted(activeCells, inactiveCells > 0 ? 'active cell' : 'cell'),
    inactiveCells > 0 && `${formatCount(inactiveCells)} inactive`,
    !mesh.isAdjusted && 'before adjustment',
    mesh.inspected?.isThinned && 'on a thinned mesh',
  ];
  return parts.filter(Boolean).join(', ');
});

function choose(measure: Measure) {
  mesh.measure = measure;
  mesh.isColoured = true;
}
</script>

<template>
  <EmptyState v-if="!quality" title="No mesh to measure">
    Its quality appears here once the case has a geometry without errors.
  </EmptyState>
  <div v-else class="columns">
    <section class="scrolling" aria-label="Cell quality">
      <table>
        <thead>
          <tr>
            <th>Measure</th>
            <th>Mean</th>
            <th>Worst</th>
            <th>Poor cells</th>
          </tr>
        </thead>
        <tbody>
          <tr
            v-for="name in measureNames"
            :key="name"
            :class="{ chosen: mesh.measure === name }"
            @click="choose(name)"
          >
            <th scope="row">
              <button type="button" :aria-pressed="mesh.measure === name">
                {{ MEASURES[name].label }}
              </button>
            </th>
            <td>{{ qualityText(quality.summaries[name].mean) }}</td>
            <td>{{ qualityText(quality.summaries[name].worst.at(0)?.value ?? NaN) }}</td>
            <td :class="{ warning: quality.summaries[name].poorCells > 0 }">
              {{ formatCount(quality.summaries[name].poorCells) }}
            </td>
          </tr>
        </tbody>
      </table>
      <p class="help">
        {{ MEASURES[mesh.measure].help }} Poor is above {{ MEASURES[mesh.measure].poor }}.
      </p>
      <p class="help figures">{{ counts }}.</p>
    </section>
    <section class="scrolling" aria-label="Worst cells">
      <table>
        <thead>
          <tr>
            <th>Worst cells (click to zoom)</th>
            <th>{{ MEASURES[mesh.measure].label }}</th>
          </tr>
        </thead>
        <tbody>
          <tr
            v-for="found in worst"
            :key="`${found.block} ${found.cell}`"
            :class="{
              chosen: mesh.spotlit?.block === found.block && mesh.spotlit.cell === found.cell,
            }"
            @click="mesh.zoomTo(found)"
          >
            <td>
              <button type="button">{{ pointText(middleOfCell(found)) }}</button>
            </td>
            <td :class="{ warning: found.value > MEASURES[mesh.measure].poor }">
              {{ qualityText(found.value) }}
            </td>
          </tr>
        </tbody>
      </table>
      <p v-if="worst.length === 0" class="help">By this measure every cell is perfect.</p>
    </section>
  </div>
</template>

<style scoped>
.columns {
  display: flex;
  flex: 1;
  min-height: 0;
}
section + section {
  border-left: 1px solid var(--line);
}
table {
  width: 100%;
  border-spacing: 0;
}
th,
td {
  height: 25px;
  padding: 0 var(--space-3);
  border-bottom: 1px solid var(--line);
  font-weight: 400;
  text-align: right;
  white-space: nowrap;
}
tr > :first-child {
  text-align: left;
}
thead th {
  position: sticky;
  top: 0;
  background: var(--surface);
  color: var(--muted);
  font-size: var(--text-small);
}
tbody tr {
  cursor: pointer;
}
tbody tr:hover {
  background: var(--hover);
}
tbody tr.chosen {
  background: var(--accent-wash);
}
p {
  margin: var(--space-2) var(--space-3) 0;
}
</style>
