<script setup lang="ts">
import { useFieldStore } from './field-store.ts';
import SectionPlot from './SectionPlot.vue';
import { useShownSolidStore } from './solid/shown-store.ts';
import SolidPlot from './solid/SolidPlot.vue';
import { providePane } from './use-shown-pane.ts';

const { role } = defineProps<{ role: 'main' | 'other'; title?: string }>();

const [pane, shown] = [useFieldStore().panes[role], useShownSolidStore()];
providePane(pane);
</script>

<template>
  <div class="pane" role="group" :aria-label="title">
    <SolidPlot v-if="shown.isSolid" />
    <SectionPlot v-else />
    <strong v-if="title" class="title clipped">{{ title }}</strong>
    <p v-if="role === 'other' && pane.failure" class="fault warning" role="status">
      {{ pane.failure }}
    </p>
  </div>
</template>

<style scoped>
.pane {
  position: relative;
  display: flex;
  flex: 1 1 0;
  min-width: 0;
  min-height: 0;
}
.title {
  position: absolute;
  top: var(--space-1);
  left: 56px;
  max-width: 70%;
  padding: 0 var(--space-1);
  border-radius: var(--radius);
  background: var(--surface);
  font-size: var(--text-small);
  pointer-events: none;
}
.fault {
  position: absolute;
  inset: 40% var(--space-6) auto;
  text-align: center;
}
</style>
