<script setup lang="ts">
import { computed } from 'vue';
import { useCaseStore } from '../case/store.ts';
import EmptyState from '../controls/EmptyState.vue';
import { useLayoutStore } from '../mesh/layout-store.ts';
import MeshKey from '../mesh/MeshKey.vue';
import MeshToolbar from '../mesh/MeshToolbar.vue';
import ToolHint from '../mesh/ToolHint.vue';
import { isActive, runName } from '../run/status.ts';
import { useRunStore } from '../run/store.ts';
import ColourLegend from './ColourLegend.vue';
import { useFieldStore } from './field-store.ts';
import LevelKey from './LevelKey.vue';
import SectionPlot from './SectionPlot.vue';
import BoundaryKey from './solid/BoundaryKey.vue';
import { useShownSolidStore } from './solid/shown-store.ts';
import SliceBar from './solid/SliceBar.vue';
import SolidPlot from './solid/SolidPlot.vue';
import { useViewStore } from './store.ts';
import TimeSlider from './TimeSlider.vue';
import { hasWebGl } from './use-render-window.ts';
import { useSection } from './use-scene.ts';
import ViewToolbar from './ViewToolbar.vue';

const [edited, view, field, runs] = [
  useCaseStore(),
  useViewStore(),
  useFieldStore(),
  useRunStore(),
];
const section = useSection();
const shown = useShownSolidStore();
const layout = useLayoutStore();
const showsMesh = computed(() => view.mode === 'mesh');
const editsBlocks = computed(() => showsMesh.value && layout.blocks.length > 0);
const hasMesh = computed(() => (section.value ?? shown.shell) !== undefined || editsBlocks.value);
const blockLevels = computed(
  () => shown.shell?.levels ?? section.value?.blocks.map(({ level }) => level) ?? [],
);
const canDraw = hasWebGl();
const run = computed(() => (view.mode === 'results' ? runs.shown : undefined));

const warning = computed(() => {
  if (!hasMesh.value) return undefined;
  const error = edited.errors.at(0);
  if (editsBlocks.value && error) return `${error.message} ${error.remedy}`;
  if (!run.value)
    return edited.view?.preview
      ? undefined
      : 'The case has errors. This is its last valid geometry.';
  if (field.failure) return field.failure;
  const { summary } = run.value;
  if (!runs.isOutdated) return undefined;
  return isActive(summary)
    ? `The case has edits that ${runName(summary)} does not. Press Apply to run.`
    : `The case differs from the one that ${runName(summary)} solved. Run again to update.`;
});

const note = computed(() => {
  if (shown.slice?.cells.length === 0) return 'The slice cuts no cell here';
  return view.mode === 'geometry' && edited.preview?.isThinned
    ? 'Only some of the mesh lines are drawn'
    : undefined;
});
</script>

<template>
  <section class="panel" aria-label="Viewport">
    <ViewToolbar />
    <MeshToolbar v-if="showsMesh && canDraw" />
    <EmptyState v-if="!canDraw" title="The viewport needs WebGL 2">
      Turn on hardware acceleration or update the graphics driver. You can still set up and run the
      case, and export images and reports.
    </EmptyState>
    <div v-else class="stage" :class="{ solid: shown.isSolid }">
      <SolidPlot v-if="shown.isSolid" />
      <SectionPlot v-else />
      <aside v-if="run && field.loaded && field.scale">
        <ColourLegend :field="field.loaded.field" :scale="field.scale" />
        <LevelKey v-if="view.showsBlocks || view.showsCells" :block-levels />
      </aside>
      <aside v-else-if="showsMesh">
        <MeshKey />
        <LevelKey :block-levels />
      </aside>
      <aside v-else-if="!run && edited.preview?.shell" class="wide">
        <BoundaryKey :preview="edited.preview" />
        <LevelKey v-if="view.showsBlocks" :block-levels />
      </aside>
      <template v-if="!hasMesh">
        <EmptyState v-if="!run" class="cover" title="No geometry to draw yet"
          >Fix the errors listed under Problems.</EmptyState
        >
        <EmptyState v-else-if="field.failure" class="cover" title="No field to show">{{
          field.failure
        }}</EmptyState>
      </template>
      <p v-if="warning" class="remark caution" role="status">{{ warning }}</p>
      <p v-else-if="note" class="remark muted">{{ note }}</p>
    </div>
    <ToolHint v-if="showsMesh && canDraw && hasMesh && !shown.isSolid" />
    <SliceBar v-if="shown.shell && canDraw" :bounds="shown.shell.bounds" />
    <TimeSlider v-if="run && canDraw" :run />
  </section>
</template>

<style scoped>
.stage {
  position: relative;
  display: flex;
  flex: 1;
  min-height: 0;
}
aside {
  display: flex;
  flex-direction: column;
  gap: var(--space-3);
  width: 96px;
  padding: var(--space-2) var(--space-1) var(--space-3) var(--space-3);
  font-size: var(--text-small);
}
aside.wide {
  width: 116px;
}
.cover {
  position: absolute;
  inset: 0;
}
.remark {
  position: absolute;
  bottom: 32px;
  left: 56px;
  max-width: 70%;
  padding: var(--space-1) var(--space-2);
  border-radius: var(--radius);
  background: var(--surface);
  font-size: var(--text-small);
  pointer-events: none;
}
.solid .remark {
  bottom: var(--space-2);
  left: 88px;
}
.caution {
  background: var(--warning-wash);
  color: var(--warning);
}
</style>
