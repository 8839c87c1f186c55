<script setup lang="ts">
import { useTreeStore } from '../case-tree/store.ts';
import RunFacts from '../run/RunFacts.vue';
import { useRunStore } from '../run/store.ts';
import NodeForm from './NodeForm.vue';

const [tree, runs] = [useTreeStore(), useRunStore()];
</script>

<template>
  <section class="panel" aria-label="Settings">
    <header class="bar">
      <h2 class="clipped">{{ tree.selected.label }}</h2>
    </header>
    <div :key="tree.selected.id" class="form scrolling">
      <NodeForm v-if="tree.selected.node" :node="tree.selected.node" />
      <RunFacts v-else-if="tree.selected.run" :run="tree.selected.run" />
      <p v-else class="muted">
        The project keeps every run with the case that it solved.
        {{
          runs.runs.length > 0 ? 'Select one to see its solution.' : 'Press Run to make the first.'
        }}
      </p>
    </div>
  </section>
</template>

<style scoped>
.bar {
  padding-left: var(--space-3);
}
.form {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  align-content: start;
  gap: var(--space-4);
  padding: var(--space-3);
}
</style>
