<script setup lang="ts">
import { computed, shallowRef } from 'vue';
import { lengthOf } from '../../solver/sketch/blocking/layout.ts';
import { cutThrough } from '../../solver/sketch/blocking/locate.ts';
import { split, splitPaths } from '../../solver/sketch/blocking/split.ts';
import type { Point, Projection } from '../views/camera.ts';
import { useLayoutStore } from './layout-store.ts';
import { pathOnScreen, stepOf } from './snapping.ts';
import { pixelOf } from './use-drag.ts';

const { projection } = defineProps<{ projection: Projection }>();

const MIDDLE_PIXELS = 5;

const layout = useLayoutStore();
const pointer = shallowRef<Point>();

/** It snaps to the middle of the nearest side, or else to a round distance along it. */
function cutAt(pixel: Point) {
  const found = cutThrough(layout.blocks, projection.toWorld(pixel));
  if (!found) return undefined;
  const length = lengthOf(layout.blocks[found.block], found.side);
  const isHalfway = Math.abs(found.share - 0.5) * length * projection.zoom < MIDDLE_PIXELS;
  const step = stepOf(projection) / length;
  return { ...found, share: isHalfway ? 0.5 : step * Math.round(found.share / step) };
}

const lines = computed(() => {
  const cut = pointer.value && cutAt(pointer.value);
  return cut ? splitPaths(layout.blocks, cut.block, cut.axis, cut.share) : [];
});

function cut(event: MouseEvent) {
  const at = cutAt(pixelOf(event));
  if (at)
    void layout.changeBlocks('split the block', (blocks) =>
      split(blocks, at.block, at.axis, at.share),
    );
}
</script>

<template>
  <path v-for="(line, n) in lines" :key="n" :d="pathOnScreen(line, projection)" />
  <rect
    width="100%"
    height="100%"
    @pointermove="pointer = pixelOf($event)"
    @pointerleave="pointer = undefined"
    @click="cut"
  />
</template>

<style scoped>
path {
  fill: none;
  stroke: var(--accent-text);
  stroke-width: 2;
  stroke-dasharray: 6 3;
}
rect {
  fill: transparent;
  cursor: crosshair;
}
</style>
