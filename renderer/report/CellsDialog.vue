<script setup lang="ts">
import ExportDialog from './ExportDialog.vue';
import { exportCells } from './exports.ts';
import FormatChoice from './FormatChoice.vue';
import { useExportStore } from './store.ts';

const FORMATS = [
  { value: 'csv', label: 'Table', detail: 'A row for each cell, for spreadsheets and scripts' },
  { value: 'vtu', label: 'VTK grid', detail: 'All cells in one file, for ParaView or VisIt' },
  {
    value: 'vtm',
    label: 'VTK blocks',
    detail: 'Grouped by level, with a folder of structured blocks',
  },
  {
    value: 'pvd',
    label: 'VTK time series',
    detail: 'Every snapshot of the run, with a folder of grids',
  },
  { value: 'dat', label: 'Tecplot', detail: 'All cells as one zone, in text' },
] as const;

defineProps<{ runId: number }>();
const { settings } = useExportStore();
</script>

<template>
  <ExportDialog title="Export cells" @confirm="exportCells(runId)">
    <p class="muted about">Every field in SI, with each cell's level, block and volume.</p>
    <FormatChoice v-model="settings.cells" :formats="FORMATS" />
  </ExportDialog>
</template>

<style scoped>
.about {
  grid-column: 1 / -1;
}
</style>
