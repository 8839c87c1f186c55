<script setup lang="ts">
import { X } from '@lucide/vue';
import ActionButton from '../../controls/ActionButton.vue';
import ComparisonForm from './ComparisonForm.vue';
import LinesForm from './LinesForm.vue';
import SavedViews from './SavedViews.vue';
import SpaceForm from './SpaceForm.vue';
import { useDisplayStore } from './store.ts';

const display = useDisplayStore();
</script>

<template>
  <section class="panel" aria-label="Display settings">
    <header class="bar">
      <h2 class="spacer">Display</h2>
      <ActionButton
        label="Close display settings"
        :icon="X"
        is-compact
        @click="display.isPanelOpen = false"
      />
    </header>
    <div class="form scrolling">
      <LinesForm />
      <SpaceForm />
      <ComparisonForm />
      <SavedViews />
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
.form :deep(section) {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: var(--space-1);
}
.form :deep(.row) {
  display: grid;
  grid-template-columns: 112px minmax(0, 1fr);
  align-items: center;
  gap: var(--space-2);
  min-height: var(--control-height);
}
.form :deep(:is(.tick, .group)) {
  display: flex;
  align-items: center;
  gap: var(--space-2);
  min-height: var(--control-height);
  white-space: nowrap;
}
.form :deep(.inset) {
  padding-left: 21px;
  color: var(--muted);
}
.form :deep(.group > :is(input, select)) {
  flex: 1;
  width: 0;
}
</style>
