<script setup lang="ts">
import { usePreferredDark } from '@vueuse/core';
import { MEASURES } from '../../solver/geometry/cell-quality.ts';
import { cssColour } from '../../solver/results/colours.ts';
import { inactiveColour } from '../../solver/results/scene/colouring.ts';
import ColourLegend from '../views/ColourLegend.vue';
import { useMeshStore } from './store.ts';

const [mesh, isDark] = [useMeshStore(), usePreferredDark()];
</script>

<template>
  <ColourLegend
    v-if="mesh.scale"
    :field="{ name: mesh.measure, label: MEASURES[mesh.measure].label, kind: 'number' }"
    :scale="mesh.scale"
  />
  <p v-if="mesh.showsInactive && mesh.inspected?.quality.inactiveCells">
    <span class="swatch" :style="{ color: cssColour(inactiveColour(isDark)) }" />
    Inactive
  </p>
</template>

<style scoped>
p {
  display: flex;
  align-items: center;
  gap: var(--space-2);
}
</style>
