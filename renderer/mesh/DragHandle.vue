<script setup lang="ts">
import type { Point } from '../views/camera.ts';

defineProps<{ pixel: Point; label: string; isSelected?: boolean; isRound?: boolean }>();
</script>

<template>
  <g
    :class="{ selected: isSelected }"
    :transform="`translate(${pixel})`"
    role="button"
    :aria-label="label"
  >
    <title>{{ label }}</title>
    <circle r="9" />
    <rect x="-3.5" y="-3.5" width="7" height="7" :rx="isRound ? 4 : 1" />
  </g>
</template>

<style scoped>
g {
  cursor: move;
}
circle {
  fill: var(--accent);
  fill-opacity: 0;
}
g:hover circle {
  fill-opacity: 0.2;
}
rect {
  fill: var(--surface);
  stroke: var(--accent-text);
  stroke-width: 1.5;
}
.selected rect {
  fill: var(--accent-text);
}
</style>
