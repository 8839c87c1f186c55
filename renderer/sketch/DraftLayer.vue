<script setup lang="ts">
import { computed } from 'vue';
import { formatNumber } from '../../solver/case/display.ts';
import type { Snap } from '../../solver/sketch/editing/snap.ts';
import { useUnitStore } from '../shell/units.ts';
import { distance, type Projection } from '../views/camera.ts';
import { useDrawingStore } from './drawing.ts';
import { contoursPath, edgesPath } from './screen.ts';
import { useSketchStore } from './store.ts';
import { isPathTool } from './tools.ts';

const { projection, snap } = defineProps<{ projection: Projection; snap?: Snap }>();

const [sketch, drawing, units] = [useSketchStore(), useDrawingStore(), useUnitStore()];

const guides = computed(() =>
  snap
    ? edgesPath(
        snap.guides.map((from) => ({ from, to: snap.point })),
        projection,
      )
    : '',
);

/** The size of what the next click would make. */
const reading = computed(() => {
  const [last, at] = [drawing.clicks.at(-1)?.at, drawing.pointer];
  if (!last || !at || drawing.arcEnd || distance(last, at) === 0) return undefined;
  const slope = (Math.atan2(at[1] - last[1], at[0] - last[0]) * 180) / Math.PI;
  const text = isPathTool(sketch.tool)
    ? `${units.format(distance(last, at), 'length')}, ${formatNumber(slope, 3)}°`
    : drawing.prompts.map(({ value }) => units.format(value, 'length')).join(' × ');
  return { text, pixel: projection.toScreen(at) };
});
</script>

<template>
  <path class="guide" :d="guides" />
  <path class="draft" :d="contoursPath(drawing.outline, projection)" />
  <circle
    v-for="({ at }, n) in [...drawing.clicks, ...(drawing.arcEnd ? [drawing.arcEnd] : [])]"
    :key="n"
    class="click"
    r="3"
    :transform="`translate(${projection.toScreen(at)})`"
  />
  <g v-if="snap" class="snap" :transform="`translate(${projection.toScreen(snap.point)})`">
    <path v-if="snap.to === 'point'" d="M-5.5 -5.5h11v11h-11z" />
    <path v-else-if="snap.to" d="M0 -6.5l6.5 6.5l-6.5 6.5l-6.5 -6.5z" />
    <circle v-else r="2" />
  </g>
  <text v-if="reading" :x="reading.pixel[0] + 14" :y="reading.pixel[1] - 10">{{
    reading.text
  }}</text>
</template>

<style scoped>
path {
  fill: none;
}
.guide {
  stroke: var(--warning);
  stroke-dasharray: 2 4;
}
.draft {
  stroke: var(--accent-text);
  stroke-width: 1.75;
  stroke-linejoin: round;
}
.click {
  fill: var(--accent-text);
}
.snap {
  fill: var(--warning);
  stroke: var(--warning);
  stroke-width: 1.5;
}
text {
  fill: var(--text);
  stroke: var(--surface);
  stroke-width: 4;
  stroke-linejoin: round;
  paint-order: stroke;
  font-weight: 500;
}
</style>
