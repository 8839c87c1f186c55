<script setup lang="ts">
import { computed } from 'vue';
import type { Triple } from '../../solver/geometry/region.ts';
import { useBlockStore } from './store.ts';

const { toScreen } = defineProps<{ toScreen: (point: Triple) => number[] }>();

const blocks = useBlockStore();
const path = computed(() =>
  blocks.inspected?.outlines.map((line) => `M${line.map(toScreen).join('L')}`).join(''),
);
</script>

<template>
  <g v-if="path" role="img" aria-label="Picked block">
    <path class="casing" :d="path" />
    <path :d="path" />
  </g>
</template>

<style scoped>
path {
  fill: none;
  stroke: #ff2bd6;
  stroke-width: 2;
  stroke-linecap: round;
  pointer-events: none;
}
.casing {
  stroke: white;
  stroke-width: 4.5;
}
</style>
