<script setup lang="ts">
import { computed, ref } from 'vue';
import { formatNumber } from '../../../solver/case/display.ts';
import { useUnitStore } from '../../shell/units.ts';
import { useFieldStore } from '../field-store.ts';
import { useDisplayStore } from './store.ts';

const STEPS = 200;

const [display, field, units] = [useDisplayStore(), useFieldStore(), useUnitStore()];
const surface = computed(() => field.panes.main.isosurface);
const range = computed(() => surface.value?.of.range ?? [0, 1]);
const unit = computed(() => units.unitFor(surface.value?.of.kind ?? 'number', ...range.value));
const isRefused = ref(false);

const name = computed({
  get: () => display.options.isosurface?.field ?? field.name,
  set: (chosen) => {
    display.set({ isosurface: { field: chosen } });
  },
});
/** A value belongs to its field, which then stays while another gives the colours. */
const level = computed({
  get: () => display.options.isosurface?.value ?? surface.value?.level ?? 0,
  set: (value) => {
    display.set({ isosurface: { field: name.value, value } });
  },
});
const step = computed({
  get: () =>
    Math.round((STEPS * (level.value - range.value[0])) / (range.value[1] - range.value[0])),
  set: (chosen) =>
    (level.value = range.value[0] + (chosen / STEPS) * (range.value[1] - range.value[0])),
});

function type(event: Event) {
  const text = (event.target as HTMLInputElement).value.trim().replace(',', '.');
  isRefused.value = text === '' || !Number.isFinite(Number(text));
  if (!isRefused.value) level.value = Number(text) * unit.value.factor;
}
</script>

<template>
  <label class="row">
    <span class="inset">Of</span>
    <select v-model="name" aria-label="Field of the isosurface">
      <option
        v-for="own in field.fields.filter(({ isOfBlocks }) => !isOfBlocks)"
        :key="own.name"
        :value="own.name"
      >
        {{ own.label }}
      </option>
    </select>
  </label>
  <div class="row">
    <span class="inset">At{{ unit.symbol && ` (${unit.symbol})` }}</span>
    <div class="group">
      <input
        v-model.number="step"
        type="range"
        aria-label="Level of the isosurface"
        min="0"
        :max="STEPS"
      />
      <input
        class="figures"
        type="text"
        aria-label="Value of the isosurface"
        :aria-invalid="isRefused"
        :value="formatNumber(level / unit.factor)"
        @change="type"
      />
    </div>
  </div>
  <p v-if="isRefused" class="help error" role="alert">Enter a number.</p>
  <p v-else-if="surface?.cells.length === 0" class="help inset">
    No surface: the field spans {{ units.format(range[0], surface.of.kind) }} to
    {{ units.format(range[1], surface.of.kind) }}.
  </p>
</template>
