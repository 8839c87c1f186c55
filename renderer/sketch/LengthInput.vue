<script setup lang="ts">
import { computed, onMounted, ref, useTemplateRef } from 'vue';
import type { Limits } from '../../solver/case/settings.ts';
import type { Entry } from '../../solver/sketch/editing/dimensions.ts';
import ProblemNote from '../problems/ProblemNote.vue';
import { useUnitStore } from '../shell/units.ts';
import { useEntry } from './use-entry.ts';

const { label, value, formula, limits, takesFocus } = defineProps<{
  label: string;
  value: number;
  formula?: string;
  limits?: Limits;
  takesFocus?: boolean;
}>();
const emit = defineEmits<{ enter: [entry: Entry]; leave: [] }>();

const [units, { problem, read }] = [useUnitStore(), useEntry()];
const input = useTemplateRef<HTMLInputElement>('input');
const draft = ref<string>();
const shown = computed(() => formula ?? units.format(value, 'length', 7));

function leave() {
  draft.value = problem.value = undefined;
  emit('leave');
}

/** False if the text cannot be read. */
function commit() {
  if (draft.value === undefined || draft.value === shown.value) return true;
  const entry = read(draft.value, label, value, limits);
  if (entry) emit('enter', entry);
  return entry !== undefined;
}

onMounted(() => {
  if (!takesFocus) return;
  input.value?.focus({ preventScroll: true });
  input.value?.select();
});
</script>

<template>
  <span class="length">
    <input
      ref="input"
      type="text"
      class="figures"
      :value="draft ?? shown"
      :aria-label="label"
      :aria-invalid="!!problem"
      title="A length, a formula of parameters, or name = 50 mm to add a parameter"
      spellcheck="false"
      autocomplete="off"
      @input="draft = ($event.target as HTMLInputElement).value"
      @keydown.enter="commit() && leave()"
      @keydown.esc="leave"
      @blur="(commit(), leave())"
    />
    <ProblemNote v-if="problem" class="floating" :problem />
  </span>
</template>

<style scoped>
.length {
  position: relative;
}
input {
  width: var(--length-width, 84px);
}
.floating {
  position: absolute;
  top: calc(100% + var(--space-1));
  left: 50%;
  width: 240px;
  translate: -50%;
  white-space: normal;
}
</style>
