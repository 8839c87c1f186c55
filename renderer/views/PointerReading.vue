<script setup lang="ts">
import { computed } from 'vue';
import { useUnitStore } from '../shell/units.ts';
import type { Point, Size } from './camera.ts';
import { useFieldStore } from './field-store.ts';
import PointerNote from './PointerNote.vue';
import { usePointText } from './use-point-text.ts';

defineProps<{
  hovered: { pixel: Point; point: number[]; value: number; block: { id: number; level: number } };
  size: Size;
}>();

const [store, units, pointText] = [useFieldStore(), useUnitStore(), usePointText()];
const field = computed(() => store.loaded?.field);
</script>

<template>
  <PointerNote v-if="field" :pixel="hovered.pixel" :size>
    <strong>{{
      field.categories?.find(({ value }) => value === hovered.value)?.label ??
      `${field.label} ${units.format(hovered.value, field.kind)}`
    }}</strong>
    <div class="muted">{{ pointText(hovered.point) }}</div>
    <div class="muted">Level {{ hovered.block.level }}, block {{ hovered.block.id }}</div>
  </PointerNote>
</template>
