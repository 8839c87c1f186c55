<script setup lang="ts">
import { computed } from 'vue';
import { problemText } from '../../solver/case/problem.ts';
import { useTreeStore } from '../case-tree/store.ts';
import { useCaseStore } from '../case/store.ts';
import type { Point } from './camera.ts';

const { toScreen } = defineProps<{ toScreen: (point: number[]) => Point }>();

const [edited, tree] = [useCaseStore(), useTreeStore()];
const placed = computed(() =>
  edited.problems.flatMap((problem) =>
    problem.focus ? { problem, pixel: toScreen(problem.focus) } : [],
  ),
);
</script>

<template>
  <g
    v-for="({ problem, pixel }, index) in placed"
    :key="index"
    :class="problem.severity"
    :transform="`translate(${pixel})`"
    role="button"
    :aria-label="problem.message"
    @click="tree.reveal(problem)"
  >
    <title>{{ problemText(problem) }}</title>
    <circle class="ring" r="11" />
    <circle cx="13" cy="-13" r="7" />
    <text x="13" y="-9">!</text>
  </g>
</template>

<style scoped>
g {
  fill: currentColor;
  cursor: pointer;
}
.ring {
  fill-opacity: 0.15;
  stroke: currentColor;
  stroke-width: 2;
  pointer-events: none;
}
text {
  fill: var(--surface);
  font-weight: 600;
  text-anchor: middle;
}
</style>
