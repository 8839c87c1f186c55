<script setup lang="ts">
import { SliderRange, SliderRoot, SliderThumb, SliderTrack } from 'reka-ui';
import { computed } from 'vue';
import { AXES } from '../../../solver/results/scene/orbit.ts';
import type { Bounds } from '../../../solver/results/solid/shapes.ts';
import { useDisplayStore } from './store.ts';

const STEPS = 100;

const display = useDisplayStore();
const clip = computed((): Bounds => display.options.clip ?? { min: [0, 0, 0], max: [1, 1, 1] });

function move(axis: number, [low, high]: number[] = [0, STEPS]) {
  const moved = (ends: number[], step: number) => ends.with(axis, step / STEPS) as Bounds['min'];
  display.set({ clip: { min: moved(clip.value.min, low), max: moved(clip.value.max, high) } });
}
</script>

<template>
  <div v-for="(name, axis) in AXES" :key="name" class="row">
    <span class="inset">Clip {{ name }}</span>
    <SliderRoot
      class="slider"
      :model-value="[clip.min[axis], clip.max[axis]].map((share) => Math.round(STEPS * share))"
      :max="STEPS"
      thumb-alignment="overflow"
      :min-steps-between-thumbs="1"
      @update:model-value="move(axis, $event)"
    >
      <SliderTrack class="track"><SliderRange class="range" /></SliderTrack>
      <SliderThumb class="thumb" :aria-label="`Least ${name}`" />
      <SliderThumb class="thumb" :aria-label="`Greatest ${name}`" />
    </SliderRoot>
  </div>
</template>

<style scoped>
.slider {
  position: relative;
  display: flex;
  align-items: center;
  height: 20px;
  margin-inline: 6px;
  touch-action: none;
}
.row :deep(.track) {
  position: relative;
  flex: 1;
  height: 4px;
  border-radius: 2px;
  background: var(--line);
}
.row :deep(.range) {
  position: absolute;
  height: 100%;
  background: var(--accent);
}
.row :deep(.thumb) {
  width: 13px;
  height: 13px;
  border: 2px solid var(--accent);
  border-radius: 50%;
  background: var(--surface);
  cursor: ew-resize;
}
</style>
