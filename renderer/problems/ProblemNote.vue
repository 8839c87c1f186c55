<script setup lang="ts">
import type { Problem } from '../../solver/case/problem.ts';
import SeverityIcon from './SeverityIcon.vue';

defineProps<{ problem: Problem }>();
</script>

<template>
  <div class="note" :class="`${problem.severity}-note`" role="alert">
    <SeverityIcon :severity="problem.severity" />
    <p>
      <span :class="problem.severity">{{ problem.message }}</span> {{ problem.remedy }}
    </p>
  </div>
</template>

<style scoped>
.note {
  display: flex;
  gap: var(--space-2);
  padding: var(--space-2);
  border-radius: var(--radius);
  font-size: var(--text-small);
  overflow-wrap: anywhere;
}
.error-note {
  background: var(--error-wash);
}
.warning-note {
  background: var(--warning-wash);
}
</style>
