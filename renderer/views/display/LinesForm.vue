<script setup lang="ts">
import { computed } from 'vue';
import { counted } from '../../../solver/case/display.ts';
import ActionButton from '../../controls/ActionButton.vue';
import { useDisplayStore } from './store.ts';

const COUNTS = [
  {
    key: 'contours',
    label: 'Contour lines',
    amount: 'Number of contour lines',
    usual: 12,
    min: 2,
    max: 60,
  },
  { key: 'vectors', label: 'Vectors', amount: 'Number of vectors', usual: 32, min: 8, max: 80 },
] as const;

const display = useDisplayStore();
const seeds = computed(() => display.options.seeds ?? []);
const inputOf = (event: Event) => event.target as HTMLInputElement;
</script>

<template>
  <section role="group" aria-label="Lines">
    <h3>Over the field</h3>
    <div v-for="{ key, label, amount, usual, min, max } in COUNTS" :key class="row">
      <label class="tick">
        <input
          type="checkbox"
          :checked="!!display.options[key]"
          @change="display.set({ [key]: inputOf($event).checked ? usual : undefined })"
        />
        {{ label }}
      </label>
      <input
        type="range"
        :aria-label="amount"
        :min
        :max
        :value="display.options[key] ?? usual"
        :disabled="!display.options[key]"
        @input="display.set({ [key]: inputOf($event).valueAsNumber })"
      />
    </div>
    <div class="row">
      <span class="inset">{{
        seeds.length > 0 ? counted(seeds.length, 'streamline') : 'Streamlines'
      }}</span>
      <div class="group">
        <ActionButton
          label="Seed"
          look="outlined"
          :is-pressed="display.tool === 'seeds'"
          @click="display.tool = display.tool === 'seeds' ? undefined : 'seeds'"
        />
        <ActionButton
          label="Clear"
          look="outlined"
          :blocker="seeds.length > 0 ? undefined : 'There are no streamlines.'"
          @click="display.set({ seeds: undefined })"
        />
      </div>
    </div>
  </section>
</template>
