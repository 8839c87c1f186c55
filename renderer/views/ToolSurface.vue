<script setup lang="ts">
import { useEventListener } from '@vueuse/core';
import { shallowRef } from 'vue';
import { pixelOf } from '../mesh/use-drag.ts';
import { addLinePlot, addPointPlot } from '../plots/new-plots.ts';
import { useRunStore } from '../run/store.ts';
import { distance, type Point } from './camera.ts';
import { useDisplayStore } from './display/store.ts';
import { useFieldStore } from './field-store.ts';

const { pointAt } = defineProps<{ pointAt: (pixel: Point) => number[] | undefined }>();

/** In pixels: a shorter drag is a click, and a line this near to level or upright is made so. */
const SNAP = 6;
const [SEEDS_IN_A_RAKE, MOST_SEEDS] = [8, 500];

const [display, field, runs] = [useDisplayStore(), useFieldStore(), useRunStore()];
const line = shallowRef<[Point, Point]>();

function start(event: PointerEvent) {
  if (event.button !== 0 || event.shiftKey) return;
  // The view would otherwise move.
  event.stopPropagation();
  (event.currentTarget as Element).setPointerCapture(event.pointerId);
  line.value = [pixelOf(event), pixelOf(event)];
}

function move(event: PointerEvent) {
  if (!line.value) return;
  const [from] = line.value;
  const to = pixelOf(event).map((at, axis) => (Math.abs(at - from[axis]) < SNAP ? from[axis] : at));
  line.value = [from, to as Point];
}

function sow([from, to]: Point[]) {
  const count = distance(from, to) > 0 ? SEEDS_IN_A_RAKE : 1;
  const seeds = Array.from({ length: count }, (_, n) =>
    pointAt(from.map((at, axis) => at + ((n + 0.5) / count) * (to[axis] - at)) as Point),
  ).filter((seed) => seed !== undefined);
  display.set({ seeds: [...(display.options.seeds ?? []), ...seeds].slice(-MOST_SEEDS) });
}

/** An axisymmetric run has only radii, so a line across its axis is read on the longer side. */
function inMesh(points: number[][]) {
  if (!runs.shown?.isAxisymmetric) return points;
  const radii = points.map(([, y, z = 0]) => Math.hypot(y, z));
  const [[, y, z = 0], [, otherY, otherZ = 0]] = [points[0], points[points.length - 1]];
  const isAcross = y * otherY + z * otherZ < 0;
  const nearer = radii.indexOf(Math.min(...radii));
  const crossing =
    points[0][0] +
    ((points[points.length - 1][0] - points[0][0]) * radii[0]) /
      (radii[0] + radii[radii.length - 1]);
  return points.map(([x], n) => (isAcross && n === nearer ? [crossing, 0] : [x, radii[n]]));
}

function plot(pixels: Point[]) {
  const ends = pixels.map(pointAt).filter((end) => end !== undefined);
  if (ends.length < 2 || field.name === undefined) return;
  const [from, to] = inMesh(ends);
  void (distance(pixels[0], pixels[1]) > 0
    ? addLinePlot(from, to, field.name)
    : addPointPlot(from, field.name));
  display.tool = undefined;
}

function end() {
  if (line.value) (display.tool === 'seeds' ? sow : plot)(line.value);
  line.value = undefined;
}

useEventListener('keydown', ({ key }) => {
  if (key === 'Escape') display.tool = undefined;
});
</script>

<template>
  <rect width="100%" height="100%" @pointerdown="start" @pointermove="move" @pointerup="end" />
  <template v-if="line">
    <path
      v-for="layer in ['casing', 'line']"
      :key="layer"
      :class="layer"
      :d="`M${line.join('L')}`"
    />
  </template>
</template>

<style scoped>
rect {
  fill: transparent;
  cursor: crosshair;
}
path {
  stroke-linecap: round;
  pointer-events: none;
}
.casing {
  stroke: white;
  stroke-width: 4;
}
.line {
  stroke: black;
  stroke-width: 1.5;
}
</style>
