<script setup lang="ts">
import { computed } from 'vue';
import type { Point } from '../views/camera.ts';
import { useMeshStore } from './store.ts';

const { toScreen } = defineProps<{ toScreen: (point: number[]) => Point }>();

const mesh = useMeshStore();

/** Two corners share an edge if their numbers differ in one bit. */
const path = computed(() => {
  const pixels = mesh.spotlit?.corners.map(toScreen) ?? [];
  const edges = pixels.flatMap((from, corner) =>
    [1, 2, 4]
      .filter((bit) => corner & bit)
      .map((bit) => `M${from.join()}L${pixels[corner ^ bit].join()}`),
  );
  return edges.join('');
});
</script>

<template>
  <g v-if="path" role="img" aria-label="Chosen cell">
    <path class="casing" :d="path" />
    <path :d="path" />
  </g>
</template>

<style scoped>
path {
  stroke: var(--accent-text);
  stroke-width: 2.5;
  stroke-linecap: round;
  pointer-events: none;
}
.casing {
  stroke: var(--surface);
  stroke-width: 5.5;
}
</style>
