<script setup lang="ts">
import { Palette } from '@lucide/vue';
import { PopoverContent, PopoverPortal, PopoverRoot, PopoverTrigger } from 'reka-ui';
import { computed, ref } from 'vue';
import { formatNumber } from '../../solver/case/display.ts';
import { colourMapNames } from '../../solver/results/colours.ts';
import type { FieldDescription } from '../../solver/results/views.ts';
import ActionButton from '../controls/ActionButton.vue';
import { useUnitStore } from '../shell/units.ts';
import { capitalised, withAside } from '../shell/wording.ts';
import type { Range, Scale } from '../../solver/results/scene/colouring.ts';
import { useFieldStore } from './field-store.ts';

const { field, scale } = defineProps<{ field: FieldDescription; scale: Scale }>();

const [store, units] = [useFieldStore(), useUnitStore()];
const unit = computed(() => units.unitFor(field.kind, ...scale.range));
const isRefused = ref(false);
const canBeLogarithmic = computed(() => scale.range[0] > 0);

const map = computed({
  get: () => (typeof scale.map === 'string' ? scale.map : undefined),
  set: (chosen) => {
    store.recolour({ map: chosen });
  },
});
const isLogarithmic = computed({
  get: () => scale.isLogarithmic,
  set: (isOn) => {
    store.recolour({ isLogarithmic: isOn });
  },
});
const isLocked = computed({
  get: () => store.colouring.lockedRange !== undefined,
  set(isOn) {
    isRefused.value = false;
    store.recolour({ lockedRange: isOn ? scale.range : undefined });
  },
});

function setEnd(end: number, event: Event) {
  const typed = Number.parseFloat((event.target as HTMLInputElement).value.replace(',', '.'));
  const range = scale.range.with(end, typed * unit.value.factor) as Range;
  isRefused.value = !(range[0] < range[1] && range.every(Number.isFinite));
  if (!isRefused.value) store.recolour({ lockedRange: range });
}
</script>

<template>
  <PopoverRoot>
    <PopoverTrigger as-child>
      <ActionButton label="Colours" hint="Colour map, range and scale" :icon="Palette" is-compact />
    </PopoverTrigger>
    <PopoverPortal>
      <PopoverContent class="floating" align="start" :side-offset="4">
        <div class="options">
          <label class="entry">
            Colour map
            <select v-model="map">
              <option v-for="name in colourMapNames" :key="name" :value="name">
                {{ capitalised(name) }}
              </option>
              <option v-if="!map" :value="undefined">Your own</option>
            </select>
          </label>
          <label v-for="(label, end) in ['Minimum', 'Maximum']" :key="label" class="entry">
            {{ withAside(label, unit.symbol) }}
            <input
              type="text"
              :value="formatNumber(scale.range[end] / unit.factor, 5)"
              @focus="isLocked = true"
              @change="setEnd(end, $event)"
            />
          </label>
          <p v-if="isRefused" class="error" role="alert">
            Enter two numbers, the minimum below the maximum.
          </p>
          <label><input v-model="isLocked" type="checkbox" /> Lock range</label>
          <label
            ><input v-model="isLogarithmic" type="checkbox" :disabled="!canBeLogarithmic" /> Log
            scale</label
          >
          <p v-if="!canBeLogarithmic" class="help">A log scale needs a minimum above zero.</p>
        </div>
      </PopoverContent>
    </PopoverPortal>
  </PopoverRoot>
</template>

<style scoped>
.options {
  display: grid;
  gap: var(--space-2);
  width: 264px;
  padding: var(--space-3);
}
label {
  display: flex;
  align-items: center;
  gap: var(--space-2);
}
.entry {
  display: grid;
  grid-template-columns: 1fr 108px;
}
</style>
