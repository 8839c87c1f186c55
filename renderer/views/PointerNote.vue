<script setup lang="ts">
import { computed } from 'vue';
import type { Point, Size } from './camera.ts';

const { pixel, size } = defineProps<{ pixel: Point; size: Size }>();

/** Beside the pointer, towards the middle of the view. */
const style = computed(() => {
  const [x, y] = pixel;
  const shift = (isPast: boolean) => (isPast ? 'calc(-100% - 12px)' : '12px');
  return {
    left: `${x}px`,
    top: `${y}px`,
    translate: `${shift(x > size.width / 2)} ${shift(y > size.height / 2)}`,
  };
});
</script>

<template>
  <div class="reading figures floating" role="tooltip" :style><slot /></div>
</template>

<style scoped>
.reading {
  position: absolute;
  z-index: 2;
  padding: var(--space-1) var(--space-2);
  font-size: var(--text-small);
  white-space: nowrap;
  pointer-events: none;
}
</style>
