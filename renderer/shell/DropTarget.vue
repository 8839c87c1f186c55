<script setup lang="ts">
import { useDropZone } from '@vueuse/core';
import EmptyState from '../controls/EmptyState.vue';
import { useImportStore } from '../import/store.ts';
import { useProjectStore } from '../project/store.ts';

const [project, imports] = [useProjectStore(), useImportStore()];
const { isOverDropZone } = useDropZone(document, {
  checkValidity: (items) => [...items].some(({ kind }) => kind === 'file'),
  onDrop(files) {
    const file = files?.[0];
    if (!file) return;
    void (/\.(plenum|ya?ml|json)$/i.test(file.name) ? project.openDropped : imports.drop)(file);
  },
});
</script>

<template>
  <EmptyState v-if="isOverDropZone" class="target" title="Drop to open"
    >A project, a case file, or geometry to import</EmptyState
  >
</template>

<style scoped>
.target {
  position: fixed;
  z-index: 4;
  inset: var(--space-2);
  border: 2px dashed var(--accent);
  border-radius: var(--radius);
  background: var(--accent-wash);
  font-size: var(--text-heading);
  opacity: 0.94;
  pointer-events: none;
}
</style>
