<script setup lang="ts">
import { useEventListener } from '@vueuse/core';
import { onMounted, watchEffect } from 'vue';
import { useEquilibriumStore } from '../chemistry/equilibrium-store.ts';
import EquilibriumDialog from '../chemistry/EquilibriumDialog.vue';
import { useMechanismStore } from '../chemistry/mechanism-store.ts';
import MechanismBrowser from '../chemistry/MechanismBrowser.vue';
import EmptyState from '../controls/EmptyState.vue';
import { desktop } from '../engine/calls.ts';
import { useWorkStore } from '../engine/work.ts';
import FileBrowser from '../files/FileBrowser.vue';
import ImportDialog from '../import/ImportDialog.vue';
import { useImportStore } from '../import/store.ts';
import { useProjectStore } from '../project/store.ts';
import ExportDialogs from '../report/ExportDialogs.vue';
import { useRunStore } from '../run/store.ts';
import StartScreen from '../start/StartScreen.vue';
import { useDialogStore } from './dialogs.ts';
import DropTarget from './DropTarget.vue';
import NoticeList from './NoticeList.vue';
import { useNoticeStore } from './notices.ts';
import ProjectWorkbench from './ProjectWorkbench.vue';
import QuestionDialog from './QuestionDialog.vue';
import { useShortcuts } from './shortcuts.ts';
import WorkCard from './WorkCard.vue';

const [store, runs, dialogs, notices] = [
  useProjectStore(),
  useRunStore(),
  useDialogStore(),
  useNoticeStore(),
];
const [imports, work] = [useImportStore(), useWorkStore()];
const [mechanism, calculator] = [useMechanismStore(), useEquilibriumStore()];

useShortcuts();
onMounted(store.initialise);

watchEffect(() => {
  document.title = store.project ? `${store.project.name} – Plenum` : 'Plenum';
});
watchEffect(() => desktop?.setUnsaved(store.hasUnsavedWork || runs.active !== undefined));
useEventListener('beforeunload', (event) => {
  if (!desktop && store.hasUnsavedWork) event.preventDefault();
});
</script>

<template>
  <div class="window">
    <p v-if="notices.isDisconnected" class="lost error" role="alert">
      <strong>No connection to the engine.</strong> Trying again. If it has stopped, run “plenum
      serve” and open the address that it prints.
    </p>
    <ProjectWorkbench v-if="store.project" />
    <EmptyState v-else-if="store.opening && work.shown" :title="`Opening ${store.opening}`">
      Cancel the meshing to go straight to its settings.
    </EmptyState>
    <StartScreen v-else-if="store.isKnown" />
  </div>
  <ImportDialog v-if="imports.fileName" />
  <WorkCard v-else />
  <MechanismBrowser v-if="mechanism.shown" :mechanism="mechanism.shown" @close="mechanism.close" />
  <EquilibriumDialog v-if="calculator.isOpen" />
  <ExportDialogs />
  <FileBrowser v-if="dialogs.fileBrowser" v-bind="dialogs.fileBrowser" />
  <QuestionDialog v-if="dialogs.question" v-bind="dialogs.question" />
  <NoticeList />
  <DropTarget />
</template>

<style scoped>
.window {
  display: flex;
  flex-direction: column;
  height: 100%;
}
.lost {
  padding: var(--space-2) var(--space-3);
  background: var(--error-wash);
  text-align: center;
}
</style>
