<script setup lang="ts">
import { computed } from 'vue';
import { formatNumber } from '../../solver/case/display.ts';
import { useUnitStore } from '../shell/units.ts';
import { withAside } from '../shell/wording.ts';
import type { Projection } from './camera.ts';
import { digitsFor, linearTicks } from './ticks.ts';

const { projection, isAxisymmetric } = defineProps<{
  projection: Projection;
  isAxisymmetric: boolean;
}>();

/** In pixels, along x and y: between ticks, and at the end of an axis for its title. */
const SPACING = [70, 34];
const TITLE_ROOM = [70, 30];

const units = useUnitStore();
const unit = computed(() =>
  units.unitFor('length', ...projection.window.min, ...projection.window.max),
);

function ticksAlong(axis: 0 | 1) {
  const { window, width, height, toScreen } = projection;
  const { factor } = unit.value;
  const [low, high] = [window.min[axis] / factor, window.max[axis] / factor];
  return linearTicks(low, high, [width, height][axis] / SPACING[axis])
    .map((value) => ({
      pixel: toScreen([value * factor, value * factor])[axis],
      text: formatNumber(
        axis === 1 && isAxisymmetric ? Math.abs(value) : value,
        digitsFor(low, high),
      ),
    }))
    .filter(({ pixel }) => (axis === 0 ? width - pixel : pixel) > TITLE_ROOM[axis]);
}
</script>

<template>
  <svg class="scales" :width="projection.width" :height="projection.height" aria-hidden="true">
    <path :d="`M-0.5 0V${projection.height + 0.5}H${projection.width}`" />
    <g
      v-for="{ pixel, text } in ticksAlong(0)"
      :key="pixel"
      :transform="`translate(${pixel} ${projection.height})`"
    >
      <path d="M0 0v5" />
      <text y="17" text-anchor="middle">{{ text }}</text>
    </g>
    <g v-for="{ pixel, text } in ticksAlong(1)" :key="pixel" :transform="`translate(0 ${pixel})`">
      <path d="M0 0h-5" />
      <text x="-8" y="4" text-anchor="end">{{ text }}</text>
    </g>
    <text class="title" :x="projection.width - 4" :y="projection.height + 17" text-anchor="end">
      {{ withAside('x', unit.symbol) }}
    </text>
    <text class="title" x="-5" y="16" text-anchor="end">
      {{ withAside(isAxisymmetric ? 'r' : 'y', unit.symbol) }}
    </text>
  </svg>
</template>

<style scoped>
.scales {
  position: absolute;
  left: var(--scale-width);
  overflow: visible;
  pointer-events: none;
  font-size: var(--text-small);
}
path {
  fill: none;
  stroke: var(--line-strong);
}
text {
  fill: var(--muted);
}
.title {
  fill: var(--text);
  font-weight: 500;
}
</style>
