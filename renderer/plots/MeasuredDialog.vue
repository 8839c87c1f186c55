<script setup lang="ts">
import { computed, useTemplateRef } from 'vue';
import { displayUnit } from '../../solver/case/display.ts';
import type { DecimalMark } from '../../solver/case/tables/source.ts';
import type { Request } from '../../solver/service/contract.ts';
import ActionButton from '../controls/ActionButton.vue';
import ModalDialog from '../controls/ModalDialog.vue';
import ProblemNote from '../problems/ProblemNote.vue';
import MeasuredRows from './MeasuredRows.vue';
import PlotChart from './PlotChart.vue';
import { useLayout } from './use-layout.ts';
import { useMeasured } from './use-measured.ts';

const { path, request } = defineProps<{ path: string; request: Request<'view:plot'> }>();
const emit = defineEmits<{ close: [] }>();

const { fileName, label, preview, problems, blocker, pick, add } = useMeasured(path, request);
const layout = useLayout(useTemplateRef<HTMLElement>('area'), () => preview.value?.plot);

const AXES = [
  { axis: 'against', noun: 'Coordinate', column: 'argumentColumn', unit: 'argumentUnit' },
  { axis: 'value', noun: 'Value', column: 'valueColumn', unit: 'valueUnit' },
] as const;

const axes = computed(() => {
  const shown = preview.value;
  if (!shown) return [];
  return AXES.map((keys) => {
    const { label: title, kind } = shown.plot[keys.axis];
    const own = shown.columns.find(({ number }) => String(number) === shown.choice[keys.column]);
    const implied = own?.unit ?? displayUnit(kind, 1, 'si').symbol;
    const isFaulty = problems.value.some((problem) => problem.path?.[0] === keys.unit);
    return { ...keys, title, isFaulty, unitText: shown.choice[keys.unit] ?? implied };
  });
});

const asksMark = computed(
  () =>
    preview.value?.choice.decimalMark ??
    problems.value.some(({ code }) => code === 'points/decimal-mark'),
);
/** The dialog names the file, and marks the faulty setting. */
const notes = computed(() =>
  problems.value.map((problem) => {
    const line = /, line (\d+)$/.exec(problem.place)?.[1];
    return line ? { ...problem, message: `Line ${line}: ${problem.message}` } : problem;
  }),
);

const textOf = ({ target }: Event) => (target as HTMLInputElement | HTMLSelectElement).value.trim();

async function finish() {
  if (await add()) emit('close');
}
</script>

<template>
  <ModalDialog class="measured" :title="`Measured data from ${fileName}`" @cancel="emit('close')">
    <div v-if="preview" class="halves">
      <div class="form">
        <span>Source</span>
        <input v-model="label" type="text" class="wide" aria-label="Source" />
        <template v-if="preview.parts.length > 1">
          <span>Part</span>
          <select
            class="wide"
            aria-label="Part"
            :value="preview.choice.part"
            @change="
              pick({
                part: Number(textOf($event)),
                argumentColumn: undefined,
                valueColumn: undefined,
              })
            "
          >
            <option v-for="(title, n) in preview.parts" :key="n" :value="n + 1">
              {{ n + 1 }}: {{ title }}
            </option>
          </select>
        </template>
        <template v-for="{ noun, title, column, unit, unitText, isFaulty } in axes" :key="noun">
          <span class="clipped" :title>{{ title }}</span>
          <select
            :aria-label="`${noun} column`"
            :value="preview.choice[column]"
            @change="pick({ [column]: textOf($event), [unit]: undefined })"
          >
            <option
              v-for="{ number, heading } in preview.columns"
              :key="number"
              :value="String(number)"
            >
              {{ heading || `Column ${number}` }}
            </option>
          </select>
          <input
            type="text"
            placeholder="No unit"
            title="A unit such as mm, or a scale such as 25 mm"
            :aria-label="`${noun} unit`"
            :aria-invalid="isFaulty"
            :value="unitText"
            @change="pick({ [unit]: textOf($event) || undefined })"
          />
        </template>
        <template v-if="asksMark">
          <span>Decimal mark</span>
          <select
            class="wide"
            aria-label="Decimal mark"
            :value="preview.choice.decimalMark"
            @change="pick({ decimalMark: textOf($event) as DecimalMark })"
          >
            <option value="point">Point: 1,250 is over a thousand</option>
            <option value="comma">Comma: 1.250 is over a thousand</option>
          </select>
        </template>
      </div>
      <MeasuredRows :preview />
      <div ref="area" class="area">
        <PlotChart v-if="layout" :plot="preview.plot" :layout />
      </div>
    </div>
    <p v-else-if="notes.length === 0" class="muted">Reading the file…</p>
    <div v-if="notes.length > 0" class="notes">
      <ProblemNote v-for="(problem, index) in notes" :key="index" :problem />
    </div>
    <template #aside>
      <p v-if="!blocker" class="help verdict">{{ layout?.references.at(-1)?.verdict }}</p>
    </template>
    <template #actions>
      <ActionButton label="Add to the plot" look="accented" :blocker is-rechecked @click="finish" />
    </template>
  </ModalDialog>
</template>

<style scoped>
dialog.measured[open] {
  width: 520px;
  max-width: calc(100vw - var(--space-6));
}
dialog.measured[open]:has(.halves) {
  width: 872px;
}
.halves {
  display: grid;
  grid-template: auto minmax(0, 1fr) / minmax(0, 4fr) minmax(0, 5fr);
  gap: var(--space-3) var(--space-4);
  height: 330px;
}
.form {
  display: grid;
  grid-template-columns: fit-content(110px) minmax(0, 1fr) 84px;
  align-items: center;
  gap: var(--space-2);
}
.wide {
  grid-column: span 2;
}
.area {
  position: relative;
  grid-area: 1 / 2 / 3 / 3;
}
.notes {
  display: grid;
  gap: var(--space-1);
  max-height: 112px;
  overflow: auto;
}
.verdict {
  align-self: center;
}
</style>
