<script setup lang="ts">
import { Plus, X } from '@lucide/vue';
import { computed, ref, watch } from 'vue';
import { counted } from '../../solver/case/display.ts';
import type { Design } from '../../solver/studies/study.ts';
import ActionButton from '../controls/ActionButton.vue';
import ModalDialog from '../controls/ModalDialog.vue';
import type { OfferedParameter } from './case-parameters.ts';
import DraftNote from './DraftNote.vue';
import ParameterSelect from './ParameterSelect.vue';
import { useDraftStudy, useOfferedParameters } from './use-draft-study.ts';

const emit = defineEmits<{ close: [] }>();

const DESIGN_WORDS: Record<Design, { label: string; help: string }> = {
  grid: { label: 'Grid', help: 'Every combination of the values.' },
  list: { label: 'List', help: 'The first values together, then the second, and so on.' },
  latin: { label: 'Latin hypercube', help: 'Spreads a set number of points over all ranges.' },
};

const parameters = useOfferedParameters();
const design = ref<Design>('grid');
const [samples, seed] = [ref('10'), ref('1')];

const suggestionFor = ({ suggestion, suggestedRange }: OfferedParameter, of = design.value) =>
  of === 'latin' ? suggestedRange : suggestion;
const lineFor = (parameter: OfferedParameter) => ({ parameter, values: suggestionFor(parameter) });

const lines = ref([lineFor(parameters.find(({ isNumber }) => isNumber) ?? parameters[0])]);
const unused = computed(() =>
  parameters.filter(({ name }) => lines.value.every(({ parameter }) => parameter.name !== name)),
);

watch(design, (_, before) => {
  for (const line of lines.value)
    if (line.values === suggestionFor(line.parameter, before))
      line.values = suggestionFor(line.parameter);
});

function choose(index: number, name: string) {
  lines.value[index] = lineFor(parameters.find((known) => known.name === name) ?? parameters[0]);
}

const { preview, problems, start } = useDraftStudy(
  () => ({
    kind: 'sweep',
    design: design.value,
    variations: lines.value.map(({ parameter: { name, unit }, values }) => ({
      name,
      values,
      unit,
    })),
    // Text that is no number is out of range, and the engine says so.
    ...(design.value === 'latin' && {
      samples: Number(samples.value) || 0,
      seed: Number.isFinite(Number(seed.value)) ? Number(seed.value) : -1,
    }),
  }),
  () => emit('close'),
);

const isBlamed = (name: string) => problems.value.some(({ place }) => place === name);
const lead = computed(() => {
  const place = problems.value.at(0)?.place;
  if (!place) return `${counted(preview.value?.invalid.length ?? 0, 'point')} will be left out.`;
  const label = parameters.find(({ name }) => name === place)?.label;
  return label && `${label}:`;
});
</script>

<template>
  <ModalDialog title="New sweep" @cancel="emit('close')">
    <div class="form">
      <div class="row">
        <div class="segments" role="group" aria-label="Design">
          <ActionButton
            v-for="({ label }, key) in DESIGN_WORDS"
            :key
            :label
            :is-pressed="design === key"
            @click="design = key"
          />
        </div>
        <span class="help">{{ DESIGN_WORDS[design].help }}</span>
      </div>
      <div class="lines">
        <h3>Parameter</h3>
        <h3 class="wide">Values</h3>
        <template v-for="(line, index) in lines" :key="index">
          <ParameterSelect
            :model-value="line.parameter.name"
            :parameters="
              parameters.filter((own) => own.name === line.parameter.name || unused.includes(own))
            "
            :aria-label="`Parameter ${index + 1}`"
            @update:model-value="choose(index, $event)"
          />
          <input
            v-model="line.values"
            type="text"
            spellcheck="false"
            :autofocus="index === 0"
            :aria-label="`Values of ${line.parameter.label}`"
            :aria-invalid="isBlamed(line.parameter.name)"
            :title="`Now ${line.parameter.present}`"
            @keydown.enter="start"
          />
          <span class="muted">{{ line.parameter.unit }}</span>
          <ActionButton
            :label="`Remove ${line.parameter.label}`"
            :icon="X"
            is-compact
            :blocker="lines.length > 1 ? undefined : 'A sweep needs a parameter.'"
            @click="lines.splice(index, 1)"
          />
        </template>
      </div>
      <div class="row">
        <ActionButton
          label="Add a parameter"
          :icon="Plus"
          :blocker="unused.length > 0 ? undefined : 'The case has no more.'"
          @click="lines.push(lineFor(unused[0]))"
        />
        <span class="spacer" />
        <template v-if="design === 'latin'">
          <label
            >Points <input v-model="samples" type="text" :aria-invalid="isBlamed('samples')"
          /></label>
          <label>Seed <input v-model="seed" type="text" :aria-invalid="isBlamed('seed')" /></label>
        </template>
      </div>
      <DraftNote
        :problem="problems.at(0) ?? preview?.invalid.at(0)?.at(0)"
        :severity="problems.length > 0 ? 'error' : 'warning'"
        :lead
      >
        List values as 8, 9, 0.4 in. The range 8..12:5 has five values at equal steps, and
        1..100:5:log at equal ratios.
      </DraftNote>
    </div>
    <template #aside>
      <strong v-if="preview" class="count figures">{{ counted(preview.points, 'point') }}</strong>
    </template>
    <template #actions>
      <ActionButton label="Start" look="accented" @click="start" />
    </template>
  </ModalDialog>
</template>

<style scoped>
.form {
  display: grid;
  gap: var(--space-3);
  width: 560px;
}
.row,
label {
  display: flex;
  align-items: center;
  gap: var(--space-2);
}
.lines {
  display: grid;
  grid-template-columns: 190px 1fr minmax(28px, auto) auto;
  align-items: center;
  gap: var(--space-1) var(--space-2);
}
.wide {
  grid-column: 2 / -1;
}
label input {
  width: 64px;
}
.count {
  align-self: center;
}
</style>
