<script setup lang="ts">
import { useElementSize } from '@vueuse/core';
import { computed, useTemplateRef } from 'vue';
import type { Table } from '../../solver/case/tables/table.ts';
import { layOutPlot } from '../../solver/results/plots/layout.ts';
import { tablePlot } from '../../solver/results/plots/table-plot.ts';
import PlotChart from '../plots/PlotChart.vue';
import { useUnitStore } from '../shell/units.ts';

const { name, table } = defineProps<{ name: string; table: Table }>();

/** In pixels. */
const [HEIGHT, LEAST_WIDTH] = [170, 120];

const units = useUnitStore();
const { width } = useElementSize(useTemplateRef<HTMLElement>('area'));
const plot = computed(() => tablePlot(name, table));
const layout = computed(() =>
  layOutPlot(plot.value, Math.max(width.value, LEAST_WIDTH), HEIGHT, units.system),
);
</script>

<template>
  <div ref="area" class="preview" :style="{ height: `${HEIGHT}px` }">
    <PlotChart :plot :layout />
  </div>
</template>

<style scoped>
.preview {
  position: relative;
}
</style>
