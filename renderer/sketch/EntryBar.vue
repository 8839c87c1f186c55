<script setup lang="ts">
import { Check } from '@lucide/vue';
import { reactive, useTemplateRef, watch } from 'vue';
import ActionButton from '../controls/ActionButton.vue';
import ProblemNote from '../problems/ProblemNote.vue';
import { useUnitStore } from '../shell/units.ts';
import { useDrawingStore } from './drawing.ts';
import { useSketchStore } from './store.ts';
import { isPathTool, TOOLS } from './tools.ts';
import { useEntry } from './use-entry.ts';

const emit = defineEmits<{ leave: [] }>();

const [sketch, drawing, units] = [useSketchStore(), useDrawingStore(), useUnitStore()];
const { problem, read } = useEntry();
const bar = useTemplateRef<HTMLElement>('bar');
const texts = reactive<Partial<Record<string, string>>>({});

const shown = (value: number) => units.format(value, 'length', 7);
const focus = () => bar.value?.querySelector('input')?.focus();

function clear() {
  for (const key of Object.keys(texts)) texts[key] = undefined;
  problem.value = undefined;
}
watch(() => [drawing.clicks, drawing.arcEnd], clear);

/** A field that is left empty takes its value from the pointer. */
function enter() {
  const entries = [];
  for (const { key, label, value, isSize } of drawing.prompts) {
    const entry = read(texts[key]?.trim() || shown(value), label, 0, isSize ? { min: 1e-7 } : {});
    if (!entry) return;
    entries.push(entry);
  }
  drawing.type(entries);
  emit('leave');
}

defineExpose({ focus });
</script>

<template>
  <div ref="bar" class="context-bar floating" role="group" aria-label="Next point">
    <strong>{{ TOOLS[sketch.tool].label }}</strong>
    <label v-for="{ key, label, value } in drawing.prompts" :key>
      {{ label }}
      <input
        v-model="texts[key]"
        type="text"
        class="figures"
        :placeholder="shown(value)"
        spellcheck="false"
        autocomplete="off"
        @keydown.enter="enter"
        @keydown.esc="(clear(), emit('leave'))"
      />
    </label>
    <ActionButton
      v-if="isPathTool(sketch.tool)"
      label="Finish"
      hint="Leave the path open (Enter)"
      :icon="Check"
      :blocker="drawing.clicks.length < 2 ? 'Click two points or more first.' : undefined"
      @click="drawing.finish"
    />
    <ProblemNote v-if="problem" class="floating under" :problem />
  </div>
</template>

<style scoped>
input {
  width: 84px;
}
.under {
  position: absolute;
  inset: calc(100% + var(--space-1)) 0 auto;
  white-space: normal;
}
</style>
