<script setup lang="ts">
import { useElementSize } from '@vueuse/core';
import { computed, useTemplateRef } from 'vue';
import { layOutChart, type ChartChoice } from '../../solver/studies/chart.ts';
import type { StudyView } from '../../solver/studies/view.ts';
import { useRunStore } from '../run/store.ts';
import { seriesColour } from '../style/series.ts';
import { showRow } from './actions.ts';

const { study, choice } = defineProps<{ study: StudyView; choice: ChartChoice }>();

/** In pixels. A smaller chart would be all margins. */
const LEAST_SIZE = 100;

const runs = useRunStore();
const size = useElementSize(useTemplateRef<HTMLElement>('area'));
const chart = computed(() => {
  const [width, height] = [size.width, size.height].map(({ value }) => Math.max(value, LEAST_SIZE));
  return layOutChart(study, choice, width, height);
});
const shownNumber = computed(
  () => study.rows.find(({ runId }) => runId && runId === runs.shown?.summary.id)?.number,
);
</script>

<template>
  <div ref="area" class="area">
    <p v-if="chart.isEmpty" class="muted">Solved points are plotted here.</p>
    <svg v-else role="img" :aria-label="`${chart.titles.up} against ${chart.titles.across}`">
      <g :transform="`translate(${chart.frame.x} ${chart.frame.y})`">
        <rect v-if="chart.band" v-bind="chart.band" :width="chart.frame.width" />
        <template v-for="{ label, y } in chart.rows" :key="y">
          <path class="grid" :d="`M0 ${y}h${chart.frame.width}`" />
          <text x="-6" :y="y + 4" text-anchor="end">{{ label }}</text>
        </template>
        <template v-for="{ label, x } in chart.columns" :key="x">
          <path class="grid" :d="`M${x} 0v${chart.frame.height}`" />
          <text :x :y="chart.frame.height + 16">{{ label }}</text>
        </template>
        <path class="grid axis" :d="`M0 0v${chart.frame.height}h${chart.frame.width}`" />
        <text class="title" :x="chart.frame.width / 2" :y="chart.frame.height + 33">
          {{ chart.titles.across }}
        </text>
        <text
          class="title"
          :transform="`translate(${14 - chart.frame.x} ${chart.frame.height / 2}) rotate(-90)`"
        >
          {{ chart.sideTitle }}
        </text>
        <template v-if="chart.level">
          <path class="level" :d="`M0 ${chart.level.y}h${chart.frame.width}`" />
          <text
            :x="chart.frame.width"
            :y="chart.level.y + (chart.level.y < 16 ? 13 : -4)"
            text-anchor="end"
          >
            {{ chart.level.label }}
          </text>
        </template>
        <g
          v-for="({ label, path, marks }, index) in chart.series"
          :key="label"
          :color="seriesColour(index)"
        >
          <path class="line" :d="path" />
          <circle
            v-for="{ number, x, y, text } in marks"
            :key="number"
            :cx="x"
            :cy="y"
            :r="number === shownNumber ? 5 : 3.5"
            :class="{ shown: number === shownNumber }"
            @click="showRow(study.rows[number - 1])"
          >
            <title>{{ text }}</title>
          </circle>
        </g>
      </g>
    </svg>
  </div>
  <ul v-if="!chart.isEmpty && chart.series.length > 1" class="help" aria-label="Key">
    <li>{{ chart.keyTitle }}</li>
    <li v-for="({ label }, index) in chart.series" :key="label">
      <span class="swatch" :style="{ color: seriesColour(index) }" />{{ label }}
    </li>
  </ul>
</template>

<style scoped>
.area {
  position: relative;
  display: grid;
  flex: 1;
  place-items: center;
  min-height: 0;
  overflow: hidden;
}
svg {
  position: absolute;
  width: 100%;
  height: 100%;
  fill: none;
  text-anchor: middle;
}
text {
  fill: var(--muted);
  font-size: var(--text-small);
}
.title {
  fill: var(--text);
}
rect {
  fill: var(--accent-wash);
}
.grid {
  stroke: var(--line);
  shape-rendering: crispEdges;
}
.axis {
  stroke: var(--line-strong);
}
.level {
  stroke: var(--muted);
  stroke-dasharray: 5 4;
}
.line {
  stroke: currentColor;
  stroke-width: 1.6;
  stroke-linejoin: round;
}
circle {
  fill: currentColor;
  stroke: transparent;
  stroke-width: 8;
  cursor: pointer;
}
circle.shown {
  fill: var(--surface);
  stroke: currentColor;
  stroke-width: 2.5;
}
ul,
li {
  display: flex;
  align-items: center;
  gap: var(--space-1);
}
ul {
  flex-wrap: wrap;
  justify-content: center;
  gap: 0 var(--space-2);
  padding: 0 var(--space-2) var(--space-1);
}
</style>
