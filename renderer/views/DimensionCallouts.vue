<script setup lang="ts">
import { computed } from 'vue';
import type { Callout } from '../../solver/geometry/region.ts';
import { useUnitStore } from '../shell/units.ts';
import type { Point, Projection } from './camera.ts';
import { placeLabels, textWidth } from './labels.ts';
import { useCalloutDrag } from './use-callout-drag.ts';

const { callouts, projection } = defineProps<{ callouts: Callout[]; projection: Projection }>();

const LABEL_HEIGHT = 28;
const units = useUnitStore();
const drag = useCalloutDrag(() => projection);

const drawn = computed(() => {
  // Labels stand in a row above all the dimensions, clear of the section.
  const top = Math.min(...callouts.map(({ to }) => projection.toScreen(to)[1]));
  return placeLabels(
    callouts.map((callout) => {
      const [from, to] = [projection.toScreen(callout.from), projection.toScreen(callout.to)];
      const isUpright = Math.abs(to[1] - from[1]) > Math.abs(to[0] - from[0]);
      const text = units.format(callout.value, 'length');
      const anchor: Point = [(from[0] + to[0]) / 2, top];
      const width = Math.max(textWidth(text), textWidth(callout.label));
      return {
        callout,
        from,
        to,
        isUpright,
        text,
        anchor,
        direction: [0, -1] as Point,
        width,
        height: LABEL_HEIGHT,
      };
    }),
  );
});
</script>

<template>
  <g
    v-for="{ callout, from, to, isUpright, text, centre } in drawn"
    :key="callout.label"
    class="callout"
  >
    <path v-if="isUpright" class="leader" :d="`M${to}V${centre[1] + LABEL_HEIGHT / 2}`" />
    <path class="dimension" :d="`M${from}${isUpright ? 'm-4 0h8' : 'm0 -4v8'}M${from}L${to}`" />
    <g :transform="`translate(${centre})`" text-anchor="middle" aria-hidden="true">
      <text class="name" y="-3">{{ callout.label }}</text>
      <text y="10">{{ text }}</text>
    </g>
    <circle
      :class="isUpright ? 'upright' : 'level'"
      :cx="to[0]"
      :cy="to[1]"
      r="5"
      role="slider"
      tabindex="0"
      :aria-label="`${callout.label} dimension`"
      :aria-orientation="isUpright ? 'vertical' : 'horizontal'"
      :aria-valuenow="callout.value"
      :aria-valuetext="text"
      @pointerdown.stop="drag.start($event, callout)"
      @pointermove="drag.move"
      @lostpointercapture="drag.end"
      @keydown="drag.nudge($event, callout)"
    >
      <title>Drag to change</title>
    </circle>
  </g>
</template>

<style scoped>
path,
text {
  pointer-events: none;
}
.dimension {
  stroke: var(--text);
}
.leader {
  stroke: var(--muted);
  stroke-dasharray: 2 3;
}
text {
  fill: var(--text);
  font-weight: 500;
}
.name {
  fill: var(--muted);
  font-weight: 400;
}
circle {
  fill: var(--surface);
  stroke: var(--text);
  stroke-width: 1.5;
}
circle:hover,
circle:focus-visible {
  fill: var(--accent);
}
.upright {
  cursor: ns-resize;
}
.level {
  cursor: ew-resize;
}
</style>
