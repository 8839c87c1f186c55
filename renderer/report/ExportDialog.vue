<script setup lang="ts">
import ActionButton from '../controls/ActionButton.vue';
import ModalDialog from '../controls/ModalDialog.vue';
import { useExportStore } from './store.ts';

defineProps<{
  title: string;
  /** Why the export cannot be made as it is set. */
  blocker?: string;
}>();
defineEmits<{ confirm: [] }>();

const store = useExportStore();
</script>

<template>
  <ModalDialog :title @cancel="store.close">
    <div class="form"><slot /></div>
    <p v-if="blocker" class="error help" role="alert">{{ blocker }}</p>
    <template #actions>
      <ActionButton
        label="Export…"
        look="accented"
        :blocker
        is-rechecked
        @click="blocker || $emit('confirm')"
      />
    </template>
  </ModalDialog>
</template>

<style scoped>
.form {
  display: grid;
  grid-template-columns: 76px minmax(0, 1fr);
  align-items: center;
  gap: var(--space-2) var(--space-3);
  width: 400px;
}
.form > :deep(.help) {
  grid-column: 2;
  margin-top: calc(-1 * var(--space-1));
}
.form > :deep(fieldset) {
  grid-column: 1 / -1;
}
p.error {
  max-width: 400px;
  color: var(--error);
}
</style>
