<script setup lang="ts">
import {
  Check,
  Flame,
  FolderOpen,
  House,
  Import,
  Pause,
  Play,
  Redo2,
  Save,
  SaveAll,
  Square,
  StepForward,
  Undo2,
} from '@lucide/vue';
import { counted, unitSystems, type UnitSystem } from '../../solver/case/display.ts';
import { useTreeStore } from '../case-tree/store.ts';
import { useCaseStore } from '../case/store.ts';
import SeverityIcon from '../problems/SeverityIcon.vue';
import { useProjectStore } from '../project/store.ts';
import ExportMenu from '../report/ExportMenu.vue';
import { useRunStore } from '../run/store.ts';
import { useStudyStore } from '../studies/store.ts';
import CommandButton from './CommandButton.vue';
import { useUnitStore } from './units.ts';

const SYSTEM_NAMES: Record<UnitSystem, string> = {
  si: 'SI',
  metric: 'Metric',
  imperial: 'Imperial',
};

const [project, edited, runs, tree, units] = [
  useProjectStore(),
  useCaseStore(),
  useRunStore(),
  useTreeStore(),
  useUnitStore(),
];
const studies = useStudyStore();
</script>

<template>
  <header class="bar" role="toolbar" aria-label="Project">
    <div class="side">
      <CommandButton name="home" :icon="House" is-compact />
      <CommandButton name="open" :icon="FolderOpen" is-compact />
      <CommandButton name="import" :icon="Import" is-compact />
      <CommandButton name="save" :icon="Save" is-compact />
      <CommandButton name="saveAs" :icon="SaveAll" is-compact />
      <hr />
      <CommandButton name="undo" :icon="Undo2" is-compact />
      <CommandButton name="redo" :icon="Redo2" is-compact />
      <hr />
      <h1 class="clipped" :title="project.project?.path">{{ project.project?.name }}</h1>
      <span v-if="project.hasUnsavedWork" class="help">Unsaved</span>
    </div>
    <CommandButton name="run" :icon="Play" look="accented" />
    <CommandButton name="pause" :icon="Pause" />
    <CommandButton name="resume" :icon="StepForward" />
    <CommandButton name="stop" :icon="Square" />
    <div class="side">
      <CommandButton
        v-if="runs.active && !studies.active"
        name="apply"
        :icon="Check"
        look="outlined"
        class="apply"
      />
      <button
        v-if="edited.errors.length > 0"
        type="button"
        class="fix error"
        @click="tree.reveal(edited.errors[0])"
      >
        <SeverityIcon severity="error" />
        <span class="clipped">Fix {{ counted(edited.errors.length, 'error') }} to run</span>
      </button>
      <span class="spacer" />
      <CommandButton name="equilibrium" :icon="Flame" is-compact />
      <hr />
      <label class="muted" for="unit-system">Units</label>
      <select id="unit-system" v-model="units.system">
        <option v-for="system in unitSystems" :key="system" :value="system">
          {{ SYSTEM_NAMES[system] }}
        </option>
      </select>
      <hr />
      <ExportMenu />
    </div>
  </header>
</template>

<style scoped>
.bar {
  height: 42px;
}
.side,
.fix {
  display: flex;
  align-items: center;
  gap: var(--space-1);
  min-width: 0;
}
.side {
  flex: 1;
}
h1 {
  margin-right: var(--space-1);
  font-size: var(--text-body);
}
hr {
  height: 18px;
  margin: 0 var(--space-1);
  border: 0;
  border-left: 1px solid var(--line);
}
label,
.apply,
.fix {
  margin: 0 var(--space-1);
}
.fix:hover {
  text-decoration: underline;
}
</style>
