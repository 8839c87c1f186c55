<script setup lang="ts">
import { computed } from 'vue';
import { useUnitStore } from '../shell/units.ts';
import type { Projection } from '../views/camera.ts';
import { gridStep } from './screen.ts';

const { projection, hasAxis } = defineProps<{ projection: Projection; hasAxis: boolean }>();

const units = useUnitStore();
const origin = computed(() => projection.toScreen([0, 0]).map((pixel) => Math.round(pixel) + 0.5));

function linesEvery(step: number) {
  const { window, toScreen, width, height } = projection;
  return [0, 1]
    .flatMap((axis) => {
      const first = Math.ceil(window.min[axis] / step);
      const length = Math.floor(window.max[axis] / step) - first + 1;
      return Array.from({ length }, (_, n) => {
        const at = Math.round(toScreen([(first + n) * step, (first + n) * step])[axis]) + 0.5;
        return axis === 0 ? `M${at} 0V${height}` : `M0 ${at}H${width}`;
      });
    })
    .join('');
}

const step = computed(() => gridStep(projection, units.unitFor('length', 0)));
</script>

<template>
  <svg aria-hidden="true">
    <path class="minor" :d="linesEvery(step)" />
    <path class="major" :d="linesEvery(10 * step)" />
    <path class="origin" :d="`M${origin[0]} 0V${projection.height}`" />
    <path class="origin" :class="{ axis: hasAxis }" :d="`M0 ${origin[1]}H${projection.width}`" />
  </svg>
</template>

<style scoped>
.minor,
.major {
  stroke: var(--line);
}
.minor {
  opacity: 0.35;
}
.origin {
  stroke: var(--line-strong);
}
.axis {
  stroke: var(--muted);
  stroke-dasharray: 14 3 2 3;
}
</style>
