<script setup lang="ts">
import { Download, FileSpreadsheet, Pencil } from '@lucide/vue';
import { computed, ref, useTemplateRef } from 'vue';
import { emptyPlotNote } from '../../solver/results/plots/layout.ts';
import { useTreeStore } from '../case-tree/store.ts';
import ActionButton from '../controls/ActionButton.vue';
import EmptyState from '../controls/EmptyState.vue';
import { exportPlot } from '../report/exports.ts';
import { runName } from '../run/status.ts';
import { useRunStore } from '../run/store.ts';
import { useDialogStore } from '../shell/dialogs.ts';
import AddPlotButtons from './AddPlotButtons.vue';
import MeasuredDialog from './MeasuredDialog.vue';
import PlotChart from './PlotChart.vue';
import PlotChoices from './PlotChoices.vue';
import PlotLegend from './PlotLegend.vue';
import { useLayout } from './use-layout.ts';
import { usePlotView } from './use-plot-view.ts';

const [runs, tree, dialogs] = [useRunStore(), useTreeStore(), useDialogStore()];
const { choices, id, name, request, plot, failure, otherRuns, otherRunId } = usePlotView();
const layout = useLayout(useTemplateRef<HTMLElement>('area'), () => plot.value);
const measuredPath = ref<string | null>(null);

const blocker = computed(() => (plot.value ? undefined : 'The plot cannot be drawn.'));
const note = computed(() => {
  if (plot.value?.curve.length === 0) return emptyPlotNote(plot.value);
  const isLone =
    plot.value?.isAtPoint && runs.shown?.summary.isSteady && runs.shown.snapshots.length < 2;
  return isLone ? 'A field has one point for each snapshot. Results have more.' : undefined;
});

async function chooseMeasured() {
  const filters = [
    { name: 'Tables', extensions: ['csv', 'tsv', 'txt', 'dat'] },
    { name: 'All files', extensions: ['*'] },
  ];
  measuredPath.value = await dialogs.chooseFile({
    action: 'open',
    title: 'Measured data',
    filters,
  });
}
</script>

<template>
  <EmptyState v-if="!runs.shown" title="Nothing to plot yet">
    Press Run. Plots follow the solution as it develops.
  </EmptyState>
  <EmptyState v-else-if="choices.length === 0" title="This case has no plots">
    Plot the field on view along a line, a wall or time, and lay your measurements over it.
    <span class="add"><AddPlotButtons look="outlined" /></span>
  </EmptyState>
  <template v-else>
    <header class="bar">
      <select v-model="id" class="title" aria-label="Shown plot">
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
        :blocker
        @click="plot && exportPlot(runs.shown.summary.id, plot.name)"
      />
      <ActionButton
        label="Measured data…"
        hint="Lay the columns of a CSV file over the plot"
        :icon="FileSpreadsheet"
        :blocker
        @click="chooseMeasured"
      />
      <span class="spacer" />
      <AddPlotButtons />
    </header>
    <div class="plots">
      <div ref="area" class="area">
        <PlotChart v-if="plot && layout" :plot :layout />
        <EmptyState v-else-if="failure" title="This plot cannot be drawn">{{ failure }}</EmptyState>
      </div>
      <aside>
        <div class="choices">
          <PlotChoices v-if="name !== undefined" :name />
          <template v-if="otherRuns.length > 0">
            <span class="muted">Beside</span>
            <select v-model="otherRunId" aria-label="Run drawn beside">
              <option :value="undefined">No other run</option>
              <option v-for="run in otherRuns" :key="run.id" :value="run.id">
                {{ runName(run) }}
              </option>
            </select>
          </template>
        </div>
        <PlotLegend
          v-if="layout"
          :references="layout.references"
          :own="otherRunId === undefined ? undefined : runName(runs.shown.summary)"
          :note
        />
      </aside>
    </div>
    <MeasuredDialog
      v-if="measuredPath !== null && request"
      :path="measuredPath"
      :request
      @close="measuredPath = null"
    />
  </template>
</template>

<style scoped>
.plots {
  display: grid;
  flex: 1;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr) clamp(200px, 34%, 320px);
  min-height: 0;
}
.area {
  position: relative;
  display: flex;
  margin: var(--space-1) 0;
  overflow: hidden;
}
aside {
  padding: var(--space-2) var(--space-2) var(--space-2) var(--space-3);
  border-left: 1px solid var(--line);
  overflow: auto;
}
.title {
  flex: 0 1 260px;
  font-weight: 600;
}
.choices {
  display: grid;
  grid-template-columns: auto minmax(0, 1fr);
  align-items: center;
  gap: var(--space-1) var(--space-2);
}
.add {
  display: flex;
  justify-content: center;
  gap: var(--space-2);
  margin-top: var(--space-3);
  color: var(--text);
}
</style>
