<script setup lang="ts">
import { computed } from 'vue';
import { counted } from '../../solver/case/display.ts';
import { cssColour, levelColour } from '../../solver/results/colours.ts';
import type { Atlas } from '../../solver/results/scenery/atlas.ts';
import { useDisplayStore } from '../views/display/store.ts';
import { useFieldStore } from '../views/field-store.ts';
import { useViewStore } from '../views/store.ts';
import { cellsOf } from './tree.ts';

const { atlas } = defineProps<{ atlas: Atlas }>();

const [display, field, view] = [useDisplayStore(), useFieldStore(), useViewStore()];

const levels = computed(() =>
  [...new Set(atlas.blocks.map((block) => Math.max(...block.levels)))]
    .sort((a, b) => a - b)
    .map((level) => {
      const blocks = atlas.blocks.filter((block) => Math.max(...block.levels) === level);
      return {
        level,
        hint: `${counted(cellsOf(blocks), 'cell')} in ${counted(blocks.length, 'block')}`,
      };
    }),
);
const hidden = computed(() => display.options.hiddenLevels ?? []);

function toggle(level: number) {
  const others = hidden.value.filter((own) => own !== level);
  display.set({ hiddenLevels: hidden.value.includes(level) ? others : [...others, level] });
}

const ofBlocks = computed(() => field.fields.filter(({ isOfBlocks }) => isOfBlocks));
let lastOfFlow: string | undefined;
const colouring = computed({
  get: () => ofBlocks.value.find(({ name }) => name === field.name)?.name ?? '',
  set(name) {
    if (colouring.value === '') lastOfFlow = field.name;
    field.name = name || lastOfFlow;
    view.mode = 'results';
    if (name) view.showsBlocks = true;
  },
});
const explosion = computed({
  get: () => display.options.explosion ?? 0,
  set: (share) => {
    display.set({ explosion: share || undefined });
    view.fit();
  },
});
</script>

<template>
  <div class="bar" role="toolbar" aria-label="Levels on view">
    <label>
      <span class="muted">Colour by</span>
      <select v-model="colouring" aria-label="Colour blocks by">
        <option value="">The flow</option>
        <option v-for="{ name, label } in ofBlocks" :key="name" :value="name">{{ label }}</option>
      </select>
    </label>
    <label v-for="{ level, hint } in levels" :key="level" :title="hint">
      <input
        type="checkbox"
        :checked="!hidden.includes(level)"
        :style="{ accentColor: cssColour(levelColour(level)) }"
        @change="toggle(level)"
      />
      Level {{ level }}
    </label>
    <span class="spacer" />
    <label>
      <span class="muted">Explode</span>
      <input
        v-model.number="explosion"
        type="range"
        aria-label="Explode the levels"
        min="0"
        max="1"
        step="0.05"
        :disabled="levels.length < 2"
      />
    </label>
  </div>
</template>

<style scoped>
.bar {
  flex-wrap: wrap;
  gap: var(--space-1) var(--space-3);
  padding-inline: var(--space-3);
}
label {
  display: flex;
  align-items: center;
  gap: 6px;
  white-space: nowrap;
}
input[type='range'] {
  width: 96px;
}
</style>
