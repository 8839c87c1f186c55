<script setup lang="ts">
import { computed } from 'vue';
import { counted } from '../../solver/case/display.ts';
import { isError, problemText, type Problem } from '../../solver/case/problem.ts';
import SeverityIcon from './SeverityIcon.vue';

const { problems } = defineProps<{ problems: Problem[] }>();

const severity = computed(() => (problems.some(isError) ? 'error' : 'warning'));
const count = computed(
  () => problems.filter((problem) => problem.severity === severity.value).length,
);
</script>

<template>
  <span
    v-if="count > 0"
    class="badge"
    :class="severity"
    role="img"
    :aria-label="counted(count, severity)"
    :title="problems.map(problemText).join('\n')"
  >
    <SeverityIcon :severity />{{ count }}
  </span>
</template>

<style scoped>
.badge {
  display: inline-flex;
  flex: none;
  align-items: center;
  gap: 2px;
  font-size: var(--text-small);
  font-weight: 600;
}
</style>
