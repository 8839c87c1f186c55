<script setup lang="ts">
import { clamp } from '@vueuse/core';
import { computed, shallowRef } from 'vue';
import { formatNumber } from '../../../solver/case/display.ts';
import type { Bounds } from '../../../solver/results/solid/shapes.ts';
import type { WallStyle } from '../../../solver/results/views.ts';
import ActionButton from '../../controls/ActionButton.vue';
import { useUnitStore } from '../../shell/units.ts';
import { AXES, middleOf } from '../../../solver/results/scene/orbit.ts';
import { useViewStore } from '../store.ts';
import { useShownSolidStore } from './shown-store.ts';
import { useSolidStore } from './store.ts';

const { bounds } = defineProps<{ bounds: Bounds }>();

const STEPS = 200;
const WALL_LABELS: Record<WallStyle, string> = {
  cut: 'Cut away',
  quarter: 'Quarter cut',
  clear: 'See-through',
  solid: 'Solid',
  hidden: 'Hidden',
};

const [solid, units, view, shown] = [
  useSolidStore(),
  useUnitStore(),
  useViewStore(),
  useShownSolidStore(),
];
const blocker = computed(() =>
  shown.walls === 'quarter'
    ? 'A quarter cut goes through the middle. Choose another style of boundaries to move a slice.'
    : undefined,
);
const styles = computed(() =>
  Object.entries(WALL_LABELS).filter(([style]) => style !== 'quarter' || view.mode === 'results'),
);
const walls = computed({ get: () => shown.walls, set: (style) => (solid.walls = style) });
const axis = computed(() => AXES.indexOf(solid.normal));
const low = computed(() => bounds.min[axis.value]);
const high = computed(() => bounds.max[axis.value]);
const unit = computed(() => units.unitFor('length', low.value, high.value));

const position = computed(() => {
  const place = clamp(solid.plane.position ?? middleOf(bounds)[axis.value], low.value, high.value);
  return Math.abs(place) < 1e-9 * (high.value - low.value) ? 0 : place;
});
const step = computed({
  get: () => Math.round((STEPS * (position.value - low.value)) / (high.value - low.value)),
  set(wanted) {
    solid.moveSlice(low.value + (wanted / STEPS) * (high.value - low.value));
  },
});

/** What is being typed, which a run's updates must not overwrite. */
const draft = shallowRef<string>();
const text = computed({
  get: () => draft.value ?? formatNumber(position.value / unit.value.factor),
  set: (typed) => (draft.value = typed),
});

function commit() {
  const typed = draft.value?.trim().replace(',', '.');
  draft.value = undefined;
  if (typed === '') solid.moveSlice(undefined);
  else if (Number.isFinite(Number(typed))) solid.moveSlice(Number(typed) * unit.value.factor);
}
</script>

<template>
  <div class="bar" role="toolbar" aria-label="Slice">
    <span class="muted">Slice</span>
    <div class="segments">
      <ActionButton
        v-for="name in AXES"
        :key="name"
        :label="`Slice across ${name}`"
        is-compact
        :blocker
        :is-pressed="solid.normal === name"
        @click="solid.normal = name"
        >{{ name }}</ActionButton
      >
    </div>
    <input
      v-model.number="step"
      type="range"
      aria-label="Slice position"
      :aria-valuetext="`${solid.normal} = ${units.format(position, 'length')}`"
      min="0"
      :max="STEPS"
      :disabled="!!blocker"
      :title="blocker"
    />
    <input
      v-model="text"
      class="figures"
      type="text"
      :aria-label="`Slice position in ${unit.symbol}`"
      :disabled="!!blocker"
      title="Leave it empty for the middle"
      @change="commit"
      @keydown.esc="draft = undefined"
    />
    <span class="muted unit">{{ unit.symbol }}</span>
    <label>
      <span class="muted">Boundaries</span>
      <select v-model="walls" aria-label="Boundary style">
        <option v-for="[style, label] in styles" :key="style" :value="style">
          {{ label }}
        </option>
      </select>
    </label>
  </div>
</template>

<style scoped>
.bar {
  gap: var(--space-2);
  min-height: 34px;
  padding-block: 0;
  padding-left: var(--space-3);
  border-top: 1px solid var(--line);
  border-bottom: 0;
}
input[type='range'] {
  flex: 1;
  min-width: 40px;
}
input[type='text'] {
  flex: none;
  width: 64px;
  text-align: right;
}
.unit {
  min-width: 28px;
}
label {
  display: flex;
  align-items: center;
  gap: var(--space-2);
}
</style>
