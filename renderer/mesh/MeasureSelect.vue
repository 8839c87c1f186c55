<script setup lang="ts">
import { computed } from 'vue';
import { MEASURES, type Measure } from '../../solver/geometry/cell-quality.ts';
import { useMeshStore } from './store.ts';

const mesh = useMeshStore();
const chosen = computed({
  get: (): Measure | '' => (mesh.isColoured ? mesh.measure : ''),
  set(wanted) {
    mesh.isColoured = wanted !== '';
    if (wanted) mesh.measure = wanted;
  },
});
</script>

<template>
  <select v-model="chosen" aria-label="Colour by" title="Colour the cells by">
    <option v-for="({ label }, name) in MEASURES" :key="name" :value="name">{{ label }}</option>
    <option value="">No colour</option>
  </select>
</template>
