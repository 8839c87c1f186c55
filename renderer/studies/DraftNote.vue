<script setup lang="ts">
import type { Problem } from '../../solver/case/problem.ts';
import SeverityIcon from '../problems/SeverityIcon.vue';

defineProps<{ problem?: Problem; severity: Problem['severity']; lead?: string }>();
</script>

<template>
  <p class="note" role="status" :class="problem ? severity : 'muted'">
    <template v-if="problem">
      <SeverityIcon :severity />
      <span>{{ lead }} {{ problem.message }} {{ problem.remedy }}</span>
    </template>
    <slot v-else />
  </p>
</template>

<style scoped>
.note {
  display: flex;
  gap: 6px;
  min-height: 2.8em;
  font-size: var(--text-small);
}
</style>
