<script setup lang="ts">
import { Download, Pencil, Plus } from '@lucide/vue';
import { useElementSize } from '@vueuse/core';
import { computed, useTemplateRef } from 'vue';
import { emptyPlotNote, layOutPlot } from '../../solver/results/plots/layout.ts';
import { useTreeStore } from '../case-tree/store.ts';
import ActionButton from '../controls/ActionButton.vue';
import EmptyState from '../controls/EmptyState.vue';
import { exportPlot } from '../report/exports.ts';
import { useRunStore } from '../run/store.ts';
import { useUnitStore } from '../shell/units.ts';
import PlotChart from './PlotChart.vue';
import PlotLegend from './PlotLegend.vue';
import { usePlotView } from './use-plot-view.ts';

/** In pixels. A smaller chart would be all margins. */
const LEAST_SIZE = 100;

const [runs, tree, units] = [useRunStore(), useTreeStore(), useUnitStore()];
const { choices, id, plot, failure } = usePlotView();
const size = useElementSize(useTemplateRef<HTMLElement>('area'));

const layout = computed(() => {
  const [width, height] = [size.width, size.height].map(({ value }) => Math.max(value, LEAST_SIZE));
  return plot.value && layOutPlot(plot.value, width, height, units.system);
});
</script>

<template>
  <EmptyState v-if="choices.length === 0" title="This case has no plots">
    Plot the solution along a line or a boundary, and compare it with your own data.
    <ActionButton
      class="add"
      label="Add a plot"
      :icon="Plus"
      look="outlined"
      @click="tree.select(tree.rowById('plots'))"
    />
  </EmptyState>
  <EmptyState v-else-if="!runs.shown" title="Nothing to plot yet">
    Press Run. The plots follow the solution as it develops.
  </EmptyState>
  <div v-else class="plots">
    <div ref="area" class="area">
      <PlotChart v-if="plot && layout" :plot :layout />
      <EmptyState v-else-if="failure" title="This plot cannot be drawn">{{ failure }}</EmptyState>
    </div>
    <aside>
      <header>
        <select v-model="id" aria-label="Shown plot">
          <option v-for="choice in choices" :key="choice.id" :value="choice.id">
            {{ choice.label }}
          </option>
        </select>
        <ActionButton
          label="Edit the plot"
          :icon="Pencil"
          is-compact
          @click="tree.select(tree.rowById(id))"
        />
        <ActionButton
          label="Export the plot as CSV"
          :icon="Download"
          is-compact
          :blocker="plot ? undefined : 'The plot cannot be drawn.'"
          @click="plot && exportPlot(runs.shown.summary.id, plot.name)"
        />
      </header>
      <PlotLegend
        v-if="plot && layout"
        :references="layout.references"
        :note="plot.curve.length === 0 ? emptyPlotNote(plot) : undefined"
      />
    </aside>
  </div>
</template>

<style scoped>
.plots {
  display: grid;
  flex: 1;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr) clamp(200px, 32%, 320px);
  min-height: 0;
}
.area {
  position: relative;
  display: flex;
  margin: var(--space-1) 0;
  overflow: hidden;
}
aside {
  display: flex;
  flex-direction: column;
  padding: var(--space-2) var(--space-2) var(--space-2) var(--space-3);
  border-left: 1px solid var(--line);
}
header {
  display: flex;
  gap: var(--space-1);
}
select {
  flex: 1;
  font-weight: 600;
}
.add {
  display: flex;
  margin: var(--space-3) auto 0;
  color: var(--text);
}
</style>
