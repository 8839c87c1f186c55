<script setup lang="ts">
import { RotateCcw } from '@lucide/vue';
import { computed } from 'vue';
import { formatNumber } from '../../solver/case/display.ts';
import { handlesOf } from '../../solver/sketch/editing/handles.ts';
import type { Point, Projection } from '../views/camera.ts';
import { useSelectionStore } from './selection.ts';

const { projection } = defineProps<{
  projection: Projection;
  /** The pixel of the handle that turns the shape. */
  knob?: Point;
  /** The place of the handle under the pointer, which may be another shape's. */
  hovered?: Point;
}>();

const selection = useSelectionStore();
const handles = computed(() => (selection.shape ? handlesOf(selection.shape.shape) : []));
const degrees = computed(() => ((selection.shape?.shape.angle ?? 0) * 180) / Math.PI);
</script>

<template>
  <g
    v-for="{ label, at, corner } in handles"
    :key="label"
    class="handle"
    :class="{ selected: corner !== undefined && corner === selection.current.corner }"
    :transform="`translate(${projection.toScreen(at)})`"
    role="img"
    :aria-label="`${label} handle`"
  >
    <rect v-if="corner !== undefined" x="-3.5" y="-3.5" width="7" height="7" rx="1" />
    <circle v-else r="4" />
    <path v-if="label === 'Pivot'" d="M-8 0h16M0 -8v16" />
  </g>
  <circle
    v-if="hovered"
    class="hovered"
    r="7"
    :transform="`translate(${projection.toScreen(hovered)})`"
  />
  <g
    v-if="knob"
    class="knob"
    :transform="`translate(${knob})`"
    role="img"
    aria-label="Rotation handle"
  >
    <circle r="9" />
    <RotateCcw x="-5.5" y="-5.5" :size="11" class="turn" />
    <text v-if="degrees" x="13" y="4">{{ formatNumber(degrees) }}°</text>
  </g>
</template>

<style scoped>
.handle {
  fill: var(--surface);
  stroke: var(--accent-text);
  stroke-width: 1.5;
}
.selected {
  fill: var(--accent-text);
}
.hovered {
  fill: var(--accent);
  opacity: 0.35;
}
.knob {
  color: var(--accent-text);
}
.knob > circle {
  fill: var(--surface);
  stroke: var(--line-strong);
}
.turn {
  width: 11px;
  height: 11px;
}
text {
  fill: var(--text);
}
</style>
