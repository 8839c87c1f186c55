<script setup lang="ts">
import type { FormField } from '../../solver/case/forms.ts';
import { useDraft } from './use-draft.ts';

const { field } = defineProps<{ field: FormField }>();

const { text, onInput, commit, dropDraft } = useDraft(() => field);
</script>

<template>
  <input
    type="text"
    :value="text"
    :title="text"
    :placeholder="field.isOptional ? 'Not set' : undefined"
    spellcheck="false"
    autocomplete="off"
    @input="onInput"
    @blur="commit"
    @keydown.enter="commit"
    @keydown.esc="dropDraft"
  />
</template>
