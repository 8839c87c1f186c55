<script setup lang="ts">
import ActionButton from '../controls/ActionButton.vue';
import ModalDialog from '../controls/ModalDialog.vue';
import type { Question } from './dialogs.ts';

defineProps<{ request: Question; answer: (value: string | null) => void }>();
</script>

<template>
  <ModalDialog :title="request.title" @cancel="answer(null)">
    <p>{{ request.message }}</p>
    <template #actions>
      <ActionButton
        v-for="label in request.answers"
        :key="label"
        :label
        :look="label === request.answers.at(-1) ? 'accented' : 'outlined'"
        @click="answer(label)"
      />
    </template>
  </ModalDialog>
</template>
