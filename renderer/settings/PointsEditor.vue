<script setup lang="ts">
import type { FormField } from '../../solver/case/forms.ts';
import { useDraft } from './use-draft.ts';

const { field } = defineProps<{ field: FormField }>();

const { text, onInput, commit, dropDraft } = useDraft(() => field);
</script>

<template>
  <textarea
    class="figures"
    :value="text"
    :rows="Math.min(Math.max(text.split('\n').length, 3), 8)"
    placeholder="Type a point on each line, or paste two columns"
    spellcheck="false"
    @input="onInput"
    @blur="commit"
    @keydown.esc="dropDraft"
  />
</template>

<style scoped>
textarea {
  padding: var(--space-1) var(--space-2);
  border: 1px solid var(--line-strong);
  border-radius: var(--radius);
  background: var(--surface);
  color: inherit;
  font-family: inherit;
  font-size: inherit;
  line-height: inherit;
  resize: vertical;
}
textarea[aria-invalid='true'] {
  border-color: var(--error);
  outline-color: var(--error);
}
</style>
