<script setup lang="ts">
import { computed } from 'vue';
import type { Triple } from '../../solver/geometry/region.ts';
import { arrowPath, type Arrows } from '../../solver/results/scene/overlays.ts';

const {
  arrows,
  toScreen,
  stretch = 1,
} = defineProps<{
  arrows: Arrows;
  toScreen: (point: Triple) => number[];
  stretch?: number;
}>();

const path = computed(() => arrowPath(arrows, toScreen, stretch));
</script>

<template>
  <g role="img" aria-label="Vectors">
    <path class="casing" :d="path" />
    <path :d="path" />
  </g>
</template>

<style scoped>
path {
  fill: none;
  stroke: white;
  stroke-width: 1.2;
  stroke-linecap: round;
  stroke-linejoin: round;
  pointer-events: none;
}
.casing {
  stroke: rgb(15 23 42 / 55%);
  stroke-width: 3;
}
</style>
