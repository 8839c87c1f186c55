<script setup lang="ts">
import { CircleX, TriangleAlert } from '@lucide/vue';
import type { Problem } from '../../solver/case/problem.ts';

defineProps<{ severity: Problem['severity'] }>();
</script>

<template>
  <component :is="severity === 'error' ? CircleX : TriangleAlert" :class="severity" />
</template>
