<script setup lang="ts">
import LengthInput from './LengthInput.vue';
import { useSelectionStore } from './selection.ts';
import type { DrawnDimension } from './use-dimensions.ts';

defineProps<{ dimensions: DrawnDimension[] }>();
const emit = defineEmits<{ leave: [] }>();

const selection = useSelectionStore();

function stopTyping(label: string) {
  if (selection.typedDimension !== label) return;
  selection.typedDimension = undefined;
  emit('leave');
}
</script>

<template>
  <svg aria-hidden="true">
    <g v-for="{ dimension, lines, heads } in dimensions" :key="dimension.label">
      <path class="lines" :d="lines" />
      <path class="heads" :d="heads" />
    </g>
  </svg>
  <div
    v-for="{ dimension, text, centre } in dimensions"
    :key="dimension.label"
    class="label"
    :class="{ typing: selection.typedDimension === dimension.label }"
    :style="{ left: `${centre[0]}px`, top: `${centre[1]}px` }"
    @pointerdown.stop
    @dblclick.stop
  >
    <LengthInput
      v-if="selection.typedDimension === dimension.label"
      :label="dimension.label"
      :value="dimension.value"
      :formula="dimension.formula"
      :limits="{ min: dimension.mayVanish ? 0 : 1e-7 }"
      takes-focus
      @enter="selection.reshape(dimension.retype($event))"
      @leave="stopTyping(dimension.label)"
    />
    <button
      v-else
      type="button"
      class="figures"
      :class="{ driven: dimension.formula }"
      :aria-label="`${dimension.label} dimension`"
      :title="`${dimension.label}${dimension.formula ? ` = ${dimension.formula}` : ''}. Click to type it.`"
      @click="selection.typedDimension = dimension.label"
    >
      {{ text }}
    </button>
  </div>
</template>

<style scoped>
svg {
  position: absolute;
  width: 100%;
  height: 100%;
  pointer-events: none;
}
.lines {
  fill: none;
  stroke: var(--muted);
}
.heads {
  fill: var(--muted);
}
.label {
  --length-width: 132px;
  position: absolute;
  display: flex;
  translate: -50% -50%;
}
.typing {
  z-index: 2;
}
button {
  padding: 1px var(--space-1);
  border-radius: 3px;
  background: var(--surface);
  font-size: var(--text-small);
  font-weight: 500;
  white-space: nowrap;
  cursor: text;
}
button:hover {
  box-shadow: 0 0 0 1px var(--accent);
}
.driven {
  color: var(--accent-text);
}
</style>
