<script setup lang="ts">
import { onBeforeUnmount, onMounted, useTemplateRef } from 'vue';
import ActionButton from './ActionButton.vue';

const { closer = 'Cancel' } = defineProps<{ title: string; closer?: string }>();
defineEmits<{ cancel: [] }>();

const dialog = useTemplateRef<HTMLDialogElement>('dialog');
onMounted(() => dialog.value?.showModal());
// Closing it, unlike removing it, gives the keyboard back to where it was.
onBeforeUnmount(() => dialog.value?.close());
</script>

<template>
  <dialog ref="dialog" class="floating" :aria-label="title" @cancel.prevent="$emit('cancel')">
    <h2>{{ title }}</h2>
    <slot />
    <footer>
      <slot name="aside" />
      <span class="spacer" />
      <ActionButton :label="closer" look="outlined" @click="$emit('cancel')" />
      <slot name="actions" />
    </footer>
  </dialog>
</template>

<style scoped>
dialog[open] {
  display: grid;
  gap: var(--space-3);
  min-width: 380px;
  max-width: 640px;
  margin: auto;
  padding: var(--space-4);
  color: inherit;
  overflow-wrap: anywhere;
}
dialog::backdrop {
  background: rgb(10 14 22 / 45%);
}
footer {
  display: flex;
  gap: var(--space-2);
  margin-top: var(--space-1);
}
</style>
