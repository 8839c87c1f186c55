<script setup lang="ts">
import CellsDialog from './CellsDialog.vue';
import ChartDialog from './ChartDialog.vue';
import PictureDialog from './PictureDialog.vue';
import ReportDialog from './ReportDialog.vue';
import { useExportStore } from './store.ts';

const store = useExportStore();
</script>

<template>
  <template v-if="store.dialog">
    <ReportDialog v-if="store.dialog.kind === 'report'" :run-id="store.dialog.runId" />
    <CellsDialog v-else-if="store.dialog.kind === 'cells'" :run-id="store.dialog.runId" />
    <ChartDialog v-else-if="store.dialog.kind === 'chart'" :run-id="store.dialog.runId" />
    <PictureDialog v-else :kind="store.dialog.kind" :run-id="store.dialog.runId" />
  </template>
</template>
