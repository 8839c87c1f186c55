<script setup lang="ts">
import { onBeforeUnmount, ref, useId, watch } from 'vue';
import { InputError, type Problem } from '../../solver/case/problem.ts';
import { useCaseStore } from '../case/store.ts';
import ProblemNote from '../problems/ProblemNote.vue';

const props = defineProps<{
  label: string;
  text: string;
  help?: string;
  /** What the text comes to. */
  aside?: string;
  placeholder?: string;
  suggestions?: string[];
  /** Throws an InputError for text that it cannot take, which then stays in the field. */
  take: (text: string) => unknown;
}>();

const [id, edited] = [useId(), useCaseStore()];
const draft = ref<string>();
const problem = ref<Problem>();

function release() {
  if (edited.commitDraft === commit) edited.commitDraft = undefined;
}

function dropDraft() {
  draft.value = problem.value = undefined;
  release();
}

function commit() {
  release();
  try {
    if (draft.value !== undefined && draft.value !== props.text) props.take(draft.value.trim());
    dropDraft();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    problem.value = error.problems[0];
  }
}

function onInput({ target }: Event) {
  draft.value = (target as HTMLInputElement).value;
  edited.commitDraft = commit;
}

watch(() => props.text, dropDraft);
onBeforeUnmount(commit);
</script>

<template>
  <label :for="id">{{ label }}</label>
  <input
    :id
    type="text"
    :value="draft ?? text"
    :title="text"
    :placeholder
    :list="suggestions && `${id}-list`"
    :aria-invalid="problem !== undefined"
    spellcheck="false"
    autocomplete="off"
    @input="onInput"
    @blur="commit"
    @keydown.enter="commit"
    @keydown.esc="dropDraft"
  />
  <datalist v-if="suggestions" :id="`${id}-list`">
    <option v-for="value in suggestions" :key="value" :value />
  </datalist>
  <p v-if="aside && !problem" class="help evaluated">= {{ aside }}</p>
  <p v-if="help" class="help">{{ help }}</p>
  <ProblemNote v-if="problem" class="whole" :problem />
</template>

<style scoped>
.evaluated {
  text-align: right;
  color: var(--accent-text);
}
</style>
