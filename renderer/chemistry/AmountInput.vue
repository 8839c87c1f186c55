<script setup lang="ts">
import { useTyping } from '../settings/use-draft.ts';

const { amount } = defineProps<{ amount: string }>();
const emit = defineEmits<{ commit: [amount: string] }>();

const { text, onInput, commit, dropDraft } = useTyping(
  () => amount,
  (typed) => {
    if (typed.trim()) emit('commit', typed.trim());
  },
);
</script>

<template>
  <input
    type="text"
    class="figures"
    :value="text"
    spellcheck="false"
    autocomplete="off"
    @input="onInput"
    @blur="commit"
    @keydown.enter="commit"
    @keydown.esc="dropDraft"
  />
</template>
