<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { formatNumber } from '../../solver/case/display.ts';
import { isError } from '../../solver/case/problem.ts';
import { parseUnit } from '../../solver/case/unit-parser.ts';
import type { ImportChoice } from '../../solver/service/import/messages.ts';
import ActionButton from '../controls/ActionButton.vue';
import FactList from '../controls/FactList.vue';
import ModalDialog from '../controls/ModalDialog.vue';
import { useWorkStore } from '../engine/work.ts';
import ProblemNote from '../problems/ProblemNote.vue';
import WorkProgress from '../shell/WorkProgress.vue';
import { useUnitStore } from '../shell/units.ts';
import { firstChoice } from './choices.ts';
import ImportOptions from './ImportOptions.vue';
import ImportPicture from './ImportPicture.vue';
import { useImportStore } from './store.ts';

const [store, units, work] = [useImportStore(), useUnitStore(), useWorkStore()];
const choice = ref<ImportChoice>();
watch(
  () => store.preview,
  (preview) => (choice.value = preview && firstChoice(preview, store.openCase)),
  { immediate: true },
);

const isWall = computed(() => choice.value?.use === 'nozzle' || choice.value?.use === 'wall');

/** In the units that the window shows. */
const size = computed(() => {
  const metres = (store.preview?.spans ?? []).map(
    (span) => span * parseUnit(choice.value?.unit ?? 'm').factor,
  );
  const { symbol, factor } = units.unitFor('length', ...metres);
  const numbers = metres.map((length) => formatNumber(length / factor));
  return {
    text: `${numbers.join(' × ')} ${symbol}`,
    lengths: numbers.map((number) => `${number} ${symbol}`),
  };
});

const notes = computed(() => {
  const { warnings = [], wallProblems = [] } = store.preview ?? {};
  const open = warnings.filter(({ code }) => !(code === 'dxf/gap' && choice.value?.closesGaps));
  // A message may begin with its line, but the title has the file's name.
  return [...store.failures, ...(isWall.value ? wallProblems : open)].map((problem) => {
    const line = /, line (\d+)$/.exec(problem.place)?.[1];
    return line ? { ...problem, message: `Line ${line}: ${problem.message}` } : problem;
  });
});

const blocker = computed(() => {
  if (store.isBusy) return 'The file is being read.';
  if (!store.preview) return 'The file cannot be read.';
  return isWall.value && store.preview.wallProblems.some(isError)
    ? 'The file holds no usable wall.'
    : undefined;
});
</script>

<template>
  <ModalDialog class="import" :title="`Import ${store.fileName}`" @cancel="store.cancel">
    <div v-if="store.preview && choice" class="columns">
      <ImportPicture
        :picture="store.preview.picture"
        :lengths="size.lengths"
        :is-wall
        :skipped-layers="isWall ? [] : choice.skippedLayers"
        :hides-marks="!isWall && choice.closesGaps"
      />
      <div class="side">
        <FactList :facts="[...store.preview.facts, { label: 'Size', text: size.text }]" />
        <ImportOptions v-model="choice" :preview="store.preview" :is-wall />
      </div>
    </div>
    <div v-if="notes.length > 0" class="notes">
      <ProblemNote v-for="(problem, index) in notes" :key="index" :problem />
    </div>
    <WorkProgress
      v-if="store.isBusy && (!store.preview || work.shown)"
      class="reading"
      title="Reading the file"
    />
    <template #actions>
      <ActionButton
        v-if="!store.preview && !store.isBusy"
        label="Choose another…"
        look="accented"
        @click="store.choose"
      />
      <ActionButton
        v-else
        label="Import"
        look="accented"
        :blocker
        @click="choice && store.apply({ ...choice, skippedLayers: [...choice.skippedLayers] })"
      />
    </template>
  </ModalDialog>
</template>

<style scoped>
dialog.import[open] {
  width: 520px;
  max-width: calc(100vw - var(--space-6));
}
dialog.import[open]:has(.columns) {
  width: 872px;
}
.columns {
  display: grid;
  grid-template-columns: minmax(0, 522fr) minmax(0, 300fr);
  gap: var(--space-4);
}
.side,
.notes {
  display: grid;
  align-content: start;
  gap: var(--space-3);
}
.notes {
  gap: var(--space-1);
  max-height: 112px;
  overflow: auto;
}
.work.reading {
  width: auto;
}
</style>
