<script setup lang="ts">
import { computed } from 'vue';
import { counted } from '../../solver/case/display.ts';
import type {
  ImportChoice,
  ImportPreview,
  ImportUse,
} from '../../solver/service/import/messages.ts';
import { roleFor, UNIT_NAMES, USE_NAMES, usesOf } from './choices.ts';
import { useImportStore } from './store.ts';

const { preview, isWall } = defineProps<{ preview: ImportPreview; isWall: boolean }>();
const choice = defineModel<ImportChoice>({ required: true });
const store = useImportStore();
const isShape = computed(() => !isWall && preview.kind !== 'grid');
const hasOptions = computed(() => preview.gaps > 0 || preview.isOffOrigin);

const unitHelp = computed(() => {
  if (!preview.unit) return 'The file names no unit. Check the size.';
  return preview.unit === choice.value.unit
    ? 'As the file says.'
    : `The file says ${preview.unit}.`;
});

const roleHelp = computed(() => {
  if (choice.value.role === 'gas') return 'The gas flows inside it.';
  return choice.value.use === 'sketch'
    ? 'The gas flows round it.'
    : 'It stands in a stream at Mach 2, which you can change.';
});

function toggle(layer: string) {
  const skipped = choice.value.skippedLayers;
  const skippedLayers = skipped.includes(layer)
    ? skipped.filter((other) => other !== layer)
    : [...skipped, layer];
  choice.value = { ...choice.value, skippedLayers };
}

const isUsed = (layer: string) => !choice.value.skippedLayers.includes(layer);

function pick(use: ImportUse) {
  choice.value = { ...choice.value, use, role: roleFor(use, preview, store.openCase) };
}
</script>

<template>
  <div class="options">
    <label for="import-unit">Unit</label>
    <select id="import-unit" v-model="choice.unit">
      <option v-for="(name, unit) in UNIT_NAMES" :key="unit" :value="unit">{{ name }}</option>
    </select>
    <p class="help" :class="{ warning: !preview.unit }">{{ unitHelp }}</p>

    <span id="import-use" class="top">Use as</span>
    <div role="radiogroup" aria-labelledby="import-use" class="list">
      <label v-for="use in usesOf(preview, store.openCase)" :key="use">
        <input type="radio" name="import-use" :checked="use === choice.use" @change="pick(use)" />
        {{ USE_NAMES[use] }}
      </label>
    </div>

    <template v-if="isShape">
      <label for="import-role">Role</label>
      <select id="import-role" v-model="choice.role">
        <option value="gas">Gas</option>
        <option value="solid">Solid</option>
      </select>
      <p class="help">{{ roleHelp }}</p>
      <template v-if="preview.layers.length > 1">
        <span id="import-layers" class="top">Layers</span>
        <div role="group" aria-labelledby="import-layers" class="list layers">
          <label v-for="layer in preview.layers" :key="layer">
            <input
              type="checkbox"
              :checked="isUsed(layer)"
              :disabled="preview.layers.every((other) => other === layer || !isUsed(other))"
              @change="toggle(layer)"
            />
            <span class="clipped">{{ layer }}</span>
          </label>
        </div>
      </template>
      <span v-if="hasOptions" class="top">Options</span>
      <div v-if="hasOptions" class="list">
        <label v-if="preview.gaps > 0">
          <input v-model="choice.closesGaps" type="checkbox" />
          Close {{ counted(preview.gaps, 'gap') }}
        </label>
        <label v-if="preview.isOffOrigin">
          <input v-model="choice.movesToOrigin" type="checkbox" />
          Move to the origin
        </label>
      </div>
    </template>
  </div>
</template>

<style scoped>
.options {
  display: grid;
  grid-template-columns: 56px minmax(0, 1fr);
  align-items: center;
  gap: var(--space-2);
  padding-top: var(--space-3);
  border-top: 1px solid var(--line);
}
.help {
  grid-column: 2;
  margin-top: calc(-1 * var(--space-1));
}
.top {
  align-self: start;
}
.list {
  display: grid;
  grid-column: 2;
  gap: var(--space-1);
}
.layers {
  max-height: 84px;
  overflow: auto;
}
.list label {
  display: flex;
  align-items: center;
  gap: var(--space-2);
}
</style>
