<script setup lang="ts">
import {
  CircleDot,
  Columns2,
  Grid2x2Plus,
  MousePointer2,
  SquareDashed,
  SquareSlash,
  Trash2,
  WandSparkles,
} from '@lucide/vue';
import { useEventListener } from '@vueuse/core';
import { useCaseStore } from '../case/store.ts';
import ActionButton from '../controls/ActionButton.vue';
import { useLayoutStore } from './layout-store.ts';
import { useMeshStore } from './store.ts';
import { useFitting } from './use-fitting.ts';
import { TOOL_HINTS } from './wording.ts';

const TOOLS = [
  { tool: 'select', label: 'Select', icon: MousePointer2, needsBlocks: false },
  { tool: 'split', label: 'Split', icon: Columns2, needsBlocks: true },
  { tool: 'add', label: 'Add block', icon: Grid2x2Plus, needsBlocks: true },
  { tool: 'oGrid', label: 'O-grid', icon: CircleDot, needsBlocks: true },
  { tool: 'region', label: 'Refine', icon: SquareDashed, needsBlocks: false },
] as const;

const [edited, mesh, layout] = [useCaseStore(), useMeshStore(), useLayoutStore()];
const { isOffered: canFit, blocker: fitBlocker, fit } = useFitting();

useEventListener('keydown', ({ key, target }) => {
  if ((target as Element).matches('input, select, textarea')) return;
  if (key === 'Escape') layout.reset();
  else if (key === 'Delete' || key === 'Backspace') layout.deleteSelection();
});
</script>

<template>
  <div class="bar" role="toolbar" aria-label="Mesh tool">
    <span v-if="layout.isSolid" class="help">Blocks and regions are dragged in 2D only.</span>
    <template v-else>
      <template v-for="{ tool, label, icon, needsBlocks } in TOOLS" :key="tool">
        <ActionButton
          v-if="!needsBlocks || !canFit"
          class="tool"
          :label
          :icon
          :hint="`${label}. ${TOOL_HINTS[tool]}`"
          :is-pressed="layout.tool === tool"
          :blocker="needsBlocks ? layout.blocker : undefined"
          @click="layout.tool = tool"
        />
      </template>
      <ActionButton
        v-if="canFit"
        label="Fit blocks"
        hint="Replace the embedded mesh by blocks that follow the sketch"
        :icon="WandSparkles"
        :blocker="fitBlocker"
        @click="fit"
      />
      <ActionButton
        label="Delete"
        hint="Delete the selected block or region (Del)"
        :icon="Trash2"
        is-compact
        :blocker="layout.canDelete ? undefined : 'Select a block or a region first.'"
        @click="layout.deleteSelection"
      />
    </template>
    <span class="spacer" />
    <template v-if="edited.preview?.isEmbedded">
      <div class="segments">
        <ActionButton
          label="Before"
          hint="The mesh before its nodes move onto the walls"
          :is-pressed="!mesh.isAdjusted"
          @click="mesh.isAdjusted = false"
        />
        <ActionButton
          label="Adjusted"
          hint="The mesh that is solved"
          :is-pressed="mesh.isAdjusted"
          @click="mesh.isAdjusted = true"
        />
      </div>
      <ActionButton
        class="tool"
        label="Inactive"
        hint="Show the cells that hold no gas"
        :icon="SquareSlash"
        :is-pressed="mesh.showsInactive"
        @click="mesh.showsInactive = !mesh.showsInactive"
      />
    </template>
  </div>
</template>

<style scoped>
.bar {
  flex-wrap: wrap;
  background: var(--chrome);
  container-type: inline-size;
}
@container (width < 700px) {
  .tool :deep(span) {
    display: none;
  }
}
</style>
