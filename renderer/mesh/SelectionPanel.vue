<script setup lang="ts">
import { X } from '@lucide/vue';
import { computed } from 'vue';
import ActionButton from '../controls/ActionButton.vue';
import BlockForm from './BlockForm.vue';
import CornerForm from './CornerForm.vue';
import { useLayoutStore, type Selection } from './layout-store.ts';
import RegionForm from './RegionForm.vue';
import SideForm from './SideForm.vue';
import { blockName, SIDE_LABELS } from './wording.ts';

const { selection } = defineProps<{ selection: Selection }>();

const layout = useLayoutStore();

const title = computed(() => {
  if (selection.kind === 'region') return `Refined region ${selection.region + 1}`;
  if (selection.kind === 'corner') return 'Corner';
  const name = blockName(layout.blocks[selection.block], selection.block);
  return selection.kind === 'side' ? `${name} › ${SIDE_LABELS[selection.side]} side` : name;
});
</script>

<template>
  <section class="panel" aria-label="Settings">
    <header class="bar">
      <h2 class="clipped spacer">{{ title }}</h2>
      <ActionButton label="Deselect" :icon="X" is-compact @click="layout.selection = undefined" />
    </header>
    <div :key="JSON.stringify(selection)" class="form scrolling">
      <BlockForm v-if="selection.kind === 'block'" :block="selection.block" />
      <SideForm
        v-else-if="selection.kind === 'side'"
        :block="selection.block"
        :side="selection.side"
      />
      <CornerForm
        v-else-if="selection.kind === 'corner'"
        :block="selection.block"
        :corner="selection.corner"
      />
      <RegionForm v-else :region="selection.region" />
    </div>
  </section>
</template>

<style scoped>
.bar {
  padding-left: var(--space-3);
}
.form {
  padding: var(--space-3);
}
.form :deep(section) {
  display: grid;
  grid-template-columns: minmax(0, 1fr) minmax(0, 1.1fr);
  align-items: center;
  gap: var(--space-2);
  margin-bottom: var(--space-4);
}
.form :deep(:is(h3, .help, .whole)) {
  grid-column: 1 / -1;
}
.form :deep(.help) {
  margin-top: -6px;
}
</style>
