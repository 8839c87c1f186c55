<script setup lang="ts">
import { computed } from 'vue';
import { formatNumber } from '../../../solver/case/display.ts';
import { axisColours } from '../../../solver/results/colours.ts';
import { useUnitStore } from '../../shell/units.ts';
import { roundStep } from '../ticks.ts';
import { AXES, axesOnScreen, type Orbit } from '../../../solver/results/scene/orbit.ts';

const { orbit } = defineProps<{ orbit: Orbit }>();

/** In pixels. */
const [ARM, INSET, SHORTEST_RULE] = [26, 42, 40];
const units = useUnitStore();

/** The nearest is drawn last. */
const arms = computed(() =>
  axesOnScreen(orbit)
    .map(([right, up], axis) => ({ axis, tip: [ARM * right, -ARM * up].join() }))
    .sort((a, b) => orbit.toward[a.axis] - orbit.toward[b.axis]),
);

/** The view is parallel, so one scale holds at every depth. */
const rule = computed(() => {
  const least = SHORTEST_RULE / orbit.zoom;
  const { factor, symbol } = units.unitFor('length', least);
  const length = roundStep(least / factor);
  return { text: `${formatNumber(length)} ${symbol}`, pixels: length * factor * orbit.zoom };
});
</script>

<template>
  <g role="img" aria-label="Orientation" :transform="`translate(${INSET} ${orbit.height - INSET})`">
    <g v-for="{ axis, tip } in arms" :key="axis" :style="{ color: axisColours[axis] }">
      <path class="arm" :d="`M0 0L${tip}`" />
      <g :transform="`translate(${tip})`">
        <circle r="7.5" />
        <text class="name" y="3">{{ AXES[axis] }}</text>
      </g>
    </g>
  </g>
  <g class="rule" :transform="`translate(${orbit.width - 12} ${orbit.height - 12})`">
    <path :d="`M0.5 -4v4.5h${-Math.round(rule.pixels)}v-4.5`" />
    <text :x="-rule.pixels / 2" y="-6">{{ rule.text }}</text>
  </g>
</template>

<style scoped>
text {
  text-anchor: middle;
}
.arm {
  stroke: currentColor;
  stroke-width: 2;
  stroke-linecap: round;
}
circle {
  fill: currentColor;
}
.name {
  fill: white;
  font-weight: 600;
}
.rule path {
  fill: none;
  stroke: var(--muted);
}
.rule text {
  fill: var(--muted);
  stroke: var(--surface);
  stroke-width: 3;
  paint-order: stroke;
}
</style>
