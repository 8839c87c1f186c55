<script setup lang="ts">
import { computed, onMounted, ref, shallowRef } from 'vue';
import {
  LONGEST,
  type OfferedFigure,
  type ReportChoice,
} from '../../solver/results/report/choice.ts';
import { useCaseStore } from '../case/store.ts';
import ActionButton from '../controls/ActionButton.vue';
import ModalDialog from '../controls/ModalDialog.vue';
import { attempt } from '../engine/calls.ts';
import { useRunStore } from '../run/store.ts';
import { exportReport } from './exports.ts';
import FigureList from './FigureList.vue';
import SectionList from './SectionList.vue';
import { useExportStore } from './store.ts';

const FORMATS = { pdf: 'PDF', docx: 'Word', html: 'HTML' } as const;

const { runId } = defineProps<{ runId: number }>();
const [store, runs, edited] = [useExportStore(), useRunStore(), useCaseStore()];
const choice = ref<ReportChoice>();
const offered = shallowRef<OfferedFigure[]>([]);
let asOpened = '';

onMounted(async () => {
  const offer = await attempt('prepare the report', 'report:offer', {
    runId,
    document: edited.document,
  });
  if (!offer) {
    store.close();
    return;
  }
  [choice.value, offered.value, asOpened] = [
    offer.choice,
    offer.figures,
    JSON.stringify(offer.choice),
  ];
});

const includes = (isWanted: (id: string) => boolean) =>
  choice.value?.sections.some(({ id, isIncluded }) => isIncluded && isWanted(id));
const blocker = computed(() => (includes(() => true) ? undefined : 'Tick at least one section.'));

/** Also on closing, so that no typed caption is lost. */
async function keep() {
  const text = JSON.stringify(choice.value);
  if (text === asOpened) return true;
  const request = { choice: JSON.parse(text) as ReportChoice };
  return (await attempt("keep the report's contents", 'report:choose', request)) !== undefined;
}

async function close() {
  await keep();
  store.close();
}

async function confirm() {
  if (blocker.value) return;
  if (await keep()) await exportReport(runId);
  else store.close();
}
</script>

<template>
  <ModalDialog
    v-if="choice"
    class="report"
    :title="`Report of run ${runId}`"
    closer="Close"
    @cancel="close"
  >
    <div class="parts">
      <div class="pairs">
        <label for="report-title">Title</label>
        <input
          id="report-title"
          v-model="choice.title"
          type="text"
          :maxlength="LONGEST.line"
          :placeholder="runs.shown?.summary.title"
        />
        <label for="report-author">Prepared by</label>
        <input id="report-author" v-model="choice.author" type="text" :maxlength="LONGEST.line" />
      </div>
      <textarea
        v-model="choice.remarks"
        aria-label="Remarks"
        placeholder="Remarks for the summary, such as the purpose and your conclusions"
        :maxlength="LONGEST.remarks"
      />
      <h3>Sections</h3>
      <h3>Figures{{ includes((id) => id === 'figures') ? '' : ' (section not ticked)' }}</h3>
      <SectionList v-model="choice.sections" class="box sections" />
      <FigureList v-model="choice.figures" class="box" :offered />
    </div>
    <template #aside>
      <div class="segments" role="group" aria-label="Format">
        <ActionButton
          v-for="(label, format) in FORMATS"
          :key="format"
          :label
          :is-pressed="store.settings.report === format"
          @click="store.settings.report = format"
        />
      </div>
      <select v-if="store.settings.report !== 'html'" v-model="choice.paper" aria-label="Paper">
        <option value="a4">A4</option>
        <option value="letter">Letter</option>
      </select>
      <span class="help note" :class="{ error: blocker }">
        {{ blocker ?? 'The project keeps these choices. Empty sections are left out.' }}
      </span>
    </template>
    <template #actions>
      <ActionButton label="Export…" look="accented" :blocker is-rechecked @click="confirm" />
    </template>
  </ModalDialog>
</template>

<style scoped>
dialog.report[open] {
  width: 860px;
  max-width: calc(100vw - 32px);
}
.parts {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: var(--space-1) var(--space-4);
}
.pairs {
  display: grid;
  grid-template-columns: auto minmax(0, 1fr);
  align-items: center;
  gap: var(--space-2) var(--space-3);
}
textarea {
  padding: var(--space-1) var(--space-2);
  border: 1px solid var(--line-strong);
  border-radius: var(--radius);
  background: var(--surface);
  color: inherit;
  font: inherit;
  resize: none;
}
h3 {
  margin-top: var(--space-3);
}
.box {
  height: min(374px, 100vh - 260px);
  border: 1px solid var(--line);
  border-radius: var(--radius);
}
.sections {
  padding: var(--space-1) 0;
  overflow: auto;
}
.note {
  align-self: center;
}
.note.error {
  color: var(--error);
}
</style>
