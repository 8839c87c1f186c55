<script setup lang="ts">
import type { Point } from './camera.ts';

defineProps<{ pixel: Point; kind: 'probe' | 'problem' }>();
</script>

<template>
  <g
    :class="kind"
    :transform="`translate(${pixel})`"
    role="img"
    :aria-label="`Place of the ${kind}`"
  >
    <path
      v-for="layer in ['casing', 'line']"
      :key="layer"
      :class="layer"
      d="M-6 0a6 6 0 1 0 12 0a6 6 0 1 0 -12 0h-5M6 0h5M0 6v5M0 -6v-5"
    />
  </g>
</template>

<style scoped>
path {
  fill: none;
  pointer-events: none;
}
.casing {
  stroke: white;
  stroke-width: 4;
}
.line {
  stroke: black;
  stroke-width: 1.5;
}
.problem path {
  scale: 1.6;
}
.problem .line {
  stroke: #dc2626;
}
</style>
