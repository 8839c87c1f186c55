<script setup lang="ts">
import { Plus } from '@lucide/vue';
import { ref, shallowRef } from 'vue';
import { attempted, type Problem } from '../../solver/case/problem.ts';
import { withParameter } from '../../solver/sketch/editing/entries.ts';
import { useCaseStore } from '../case/store.ts';
import ActionButton from '../controls/ActionButton.vue';
import ProblemNote from '../problems/ProblemNote.vue';

const edited = useCaseStore();
const [name, value] = [ref(''), ref('')];
const problem = shallowRef<Problem>();

async function add() {
  const problems: Problem[] = [];
  await edited.update(
    (document) =>
      attempted(() => withParameter(document, name.value.trim(), value.value.trim()), problems) ??
      document,
  );
  problem.value = problems.at(0);
  if (!problem.value) name.value = value.value = '';
}
</script>

<template>
  <section role="group" aria-label="New parameter" @keydown.enter.prevent="add">
    <h3>New parameter</h3>
    <input
      v-model="name"
      type="text"
      aria-label="Parameter name"
      placeholder="name"
      spellcheck="false"
    />
    <input
      v-model="value"
      type="text"
      aria-label="Parameter value"
      placeholder="50 mm"
      spellcheck="false"
    />
    <ActionButton label="Add parameter" :icon="Plus" is-compact @click="add" />
    <ProblemNote v-if="problem" class="across" :problem />
    <p v-else class="help across">Any dimension can then use it, alone or in a formula.</p>
  </section>
</template>

<style scoped>
section {
  display: grid;
  grid-template-columns: 1fr 1fr auto;
  gap: var(--space-2) var(--space-1);
}
h3,
.across {
  grid-column: 1 / -1;
}
</style>
