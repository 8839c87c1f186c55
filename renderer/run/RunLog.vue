<script setup lang="ts">
import EmptyState from '../controls/EmptyState.vue';
import { useRunStore } from './store.ts';

const runs = useRunStore();
</script>

<template>
  <div v-if="runs.shown" class="log scrolling" role="log" aria-label="Run log" tabindex="0">
    <pre>{{ runs.shown.log.join('\n') }}</pre>
  </div>
  <EmptyState v-else title="Nothing logged yet"
    >Press Run. The solver says here what it is doing.</EmptyState
  >
</template>

<style scoped>
/* A reversed column stays scrolled to its end as it grows, unless the user scrolls up. */
.log {
  display: flex;
  flex-direction: column-reverse;
}
pre {
  flex: 1 0 auto;
  padding: var(--space-2) var(--space-3);
  font: inherit;
  line-height: 1.6;
  white-space: pre-wrap;
}
</style>
