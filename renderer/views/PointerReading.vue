<script setup lang="ts">
import { computed } from 'vue';
import type { SectionBlock } from '../../solver/results/views.ts';
import { useUnitStore } from '../shell/units.ts';
import type { Point, Size } from './camera.ts';
import { useFieldStore } from './field-store.ts';
import { usePointText } from './use-point-text.ts';

const { hovered, size } = defineProps<{
  hovered: { pixel: Point; point: Point; cell: number; block: SectionBlock };
  size: Size;
}>();

const [store, units, pointText] = [useFieldStore(), useUnitStore(), usePointText()];
const field = computed(() => store.loaded?.field);

/** Beside the pointer, towards the middle of the view. */
const style = computed(() => {
  const [x, y] = hovered.pixel;
  const shift = (isPast: boolean) => (isPast ? 'calc(-100% - 12px)' : '12px');
  return {
    left: `${x}px`,
    top: `${y}px`,
    translate: `${shift(x > size.width / 2)} ${shift(y > size.height / 2)}`,
  };
});
</script>

<template>
  <div v-if="field" class="reading figures floating" role="tooltip" :style>
    <strong>{{ field.label }} {{ units.format(field.values[hovered.cell], field.kind) }}</strong>
    <div class="muted">{{ pointText(hovered.point) }}</div>
    <div class="muted">Level {{ hovered.block.level }}, block {{ hovered.block.id }}</div>
  </div>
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
