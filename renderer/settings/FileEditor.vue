<script setup lang="ts">
import { FolderOpen, X } from '@lucide/vue';
import type { FormField } from '../../solver/case/forms.ts';
import ActionButton from '../controls/ActionButton.vue';
import { attempt } from '../engine/calls.ts';
import { useDialogStore } from '../shell/dialogs.ts';
import { setField } from './set-field.ts';

defineOptions({ inheritAttrs: false });
const { field } = defineProps<{ field: FormField }>();

async function choose() {
  const filters = [{ name: 'All files', extensions: ['*'] }];
  const path = await useDialogStore().chooseFile({ action: 'open', title: field.label, filters });
  if (path === null) return;
  const name = await attempt('read the file', 'project:attach', { path });
  if (name !== undefined) await setField(field, name);
}
</script>

<template>
  <div class="file">
    <button
      v-bind="$attrs"
      type="button"
      class="choose"
      :title="String(field.typed ?? '')"
      @click="choose"
    >
      <FolderOpen />
      <span class="clipped">{{ field.typed || 'Choose…' }}</span>
    </button>
    <ActionButton
      v-if="field.typed"
      label="Clear file"
      :icon="X"
      is-compact
      @click="setField(field, '')"
    />
  </div>
</template>

<style scoped>
.file,
.choose {
  display: flex;
  align-items: center;
  min-width: 0;
}
.choose {
  flex: 1;
  gap: 6px;
  height: var(--control-height);
  padding: 0 var(--space-2);
  border: 1px solid var(--line-strong);
  border-radius: var(--radius);
}
.choose:hover {
  background: var(--hover);
}
</style>
