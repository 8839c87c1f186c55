<script setup lang="ts">
import { computed } from 'vue';
import { useUnitStore } from '../shell/units.ts';
import { useFieldStore } from './field-store.ts';

const [field, units] = [useFieldStore(), useUnitStore()];

const notes = computed(() => {
  const [levels, { vectors }] = [field.contourLevels, field.panes.main.overlays];
  const kind = field.loaded?.field.kind ?? 'number';
  const areEven = levels.length > 1 && !field.scale?.isLogarithmic;
  return [
    ...(areEven ? [`Lines every ${units.format(levels[1] - levels[0], kind)}`] : []),
    ...(vectors ? [`Longest arrow ${units.format(vectors.fastest, 'speed', 3)}`] : []),
  ];
});
</script>

<template>
  <p v-for="note in notes" :key="note" class="muted">{{ note }}</p>
</template>
