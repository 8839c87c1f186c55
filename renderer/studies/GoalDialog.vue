<script setup lang="ts">
import { computed, ref, shallowRef } from 'vue';
import type { Column } from '../../solver/studies/study.ts';
import { completed } from '../../solver/studies/variables.ts';
import { useCaseStore } from '../case/store.ts';
import ActionButton from '../controls/ActionButton.vue';
import ModalDialog from '../controls/ModalDialog.vue';
import { attempt } from '../engine/calls.ts';
import { useRunStore } from '../run/store.ts';
import { useUnitStore } from '../shell/units.ts';
import DraftNote from './DraftNote.vue';
import ParameterSelect from './ParameterSelect.vue';
import { useDraftStudy, useOfferedParameters } from './use-draft-study.ts';

const emit = defineEmits<{ close: [] }>();

const [runs, units] = [useRunStore(), useUnitStore()];
const parameters = useOfferedParameters().filter(({ isNumber }) => isNumber);
const results = shallowRef<Column[]>([]);
const [parameterName, resultName] = [ref(parameters[0].name), ref('')];
const [goal, within, tolerance] = [ref(''), ref(''), ref('0.1')];

void attempt('list the results', 'studies:results', { document: useCaseStore().document }).then(
  (listed = []) => {
    results.value = listed;
    resultName.value = listed.at(0)?.name ?? '';
  },
);

const parameter = computed(
  () => parameters.find(({ name }) => name === parameterName.value) ?? parameters[0],
);
const kind = computed(
  () => results.value.find(({ name }) => name === resultName.value)?.kind ?? 'number',
);
// It does not follow the size of any value, so what a bare number means never changes as it is typed.
const resultUnit = computed(() => units.unitFor(kind.value).symbol);
const latest = computed(() => {
  const value = runs.shown?.summary.results[resultName.value] ?? NaN;
  return Number.isFinite(value)
    ? `The run on view has ${units.format(value, kind.value)}`
    : undefined;
});

const { problems, start } = useDraftStudy(
  () =>
    goal.value.trim() === ''
      ? undefined
      : {
          kind: 'goal',
          parameter: parameterName.value,
          within: within.value,
          parameterUnit: parameter.value.unit,
          result: resultName.value,
          goal: goal.value,
          resultUnit: resultUnit.value,
          tolerance: completed(tolerance.value, '%'),
        },
  () => emit('close'),
);

const isBlamed = (name: string) => problems.value.some(({ place }) => place === name);
</script>

<template>
  <ModalDialog title="New goal seek" @cancel="emit('close')">
    <div class="form">
      <label for="goal-result">Make</label>
      <select id="goal-result" v-model="resultName">
        <option v-for="{ name, label } in results" :key="name" :value="name">{{ label }}</option>
      </select>
      <label for="goal-value">Equal to</label>
      <input
        id="goal-value"
        v-model="goal"
        type="text"
        autofocus
        :placeholder="latest"
        :aria-invalid="isBlamed(resultName)"
        @keydown.enter="start"
      />
      <span class="muted">{{ resultUnit }}</span>
      <label for="goal-tolerance">To within</label>
      <input
        id="goal-tolerance"
        v-model="tolerance"
        type="text"
        :aria-invalid="isBlamed('tolerance')"
        @keydown.enter="start"
      />
      <span class="muted">%</span>
      <label for="goal-parameter">By varying</label>
      <ParameterSelect
        id="goal-parameter"
        v-model="parameterName"
        :parameters
        @update:model-value="within = ''"
      />
      <label for="goal-range">In the range</label>
      <input
        id="goal-range"
        v-model="within"
        type="text"
        :placeholder="`Any, or as in ${parameter.suggestedRange}`"
        :aria-invalid="isBlamed(parameterName)"
        @keydown.enter="start"
      />
      <span class="muted">{{ parameter.unit }}</span>
      <DraftNote class="whole" :problem="problems.at(0)" severity="error">
        The search starts from {{ parameter.present }}, and keeps within the parameter’s limits.
      </DraftNote>
    </div>
    <template #actions>
      <ActionButton
        label="Start"
        look="accented"
        :blocker="goal.trim() ? undefined : 'Type the goal first.'"
        @click="start"
      />
    </template>
  </ModalDialog>
</template>

<style scoped>
.form {
  display: grid;
  grid-template-columns: 88px 1fr minmax(40px, auto);
  align-items: center;
  gap: var(--space-2);
  width: 420px;
}
label {
  grid-column: 1;
}
.whole {
  grid-column: 1 / -1;
  margin-top: var(--space-1);
}
</style>
