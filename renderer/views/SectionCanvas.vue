<script setup lang="ts">
import { clamp, refDebounced, usePreferredDark } from '@vueuse/core';
import { computed, useTemplateRef, watchEffect } from 'vue';
import type { Section } from '../../solver/results/views.ts';
import type { Projection } from './camera.ts';
import { inactiveColour } from '../../solver/results/scene/colouring.ts';
import { linesOf, medianCellArea, pointsOf, quadsOf, wallsOf } from './section-geometry.ts';
import { CASING, CONTOUR, STREAMLINE } from '../../solver/results/scene/layers.ts';
import type { Overlays } from '../../solver/results/scene/overlays.ts';
import { stridesOf } from './thinning.ts';
import { paint, plainLines } from '../../solver/results/scene/drawables.ts';
import { useLayer } from './use-layer.ts';
import { useRenderWindow } from './use-render-window.ts';

const props = defineProps<{
  section: Section;
  /** Red, green and blue of each cell. Without them the mesh is drawn plain. */
  colours?: Uint8Array;
  overlays?: Overlays;
  projection: Projection;
  isMirrored: boolean;
  showsCells: boolean;
  showsBlocks: boolean;
  showsInactive?: boolean;
  /** Its cells' edges do not recede behind the boundaries. */
  isVivid?: boolean;
}>();

/** How far the edges of refined cells fade towards those of level 0. */
const MUTING = 0.5;
/** In milliseconds: how long the view must rest before a large mesh is drawn anew. */
const SETTLING = 200;

const isDark = usePreferredDark();
const placement = { projection: () => props.projection, isMirrored: () => props.isMirrored };
const stage = useRenderWindow(useTemplateRef<HTMLElement>('container'), placement.projection);

// The camera's coordinates are the projection's pixels, counted from the middle. Layers place
// themselves in them, so depth and precision do not depend on a case's size.
const camera = stage.renderer.getActiveCamera();
camera.setPosition(0, 0, 10);
camera.setClippingRange(1, 20);
watchEffect(() => camera.setParallelScale(props.projection.height / 2));

const points = computed(() => pointsOf(props.section));
const settledWindow = refDebounced(
  computed(() => props.projection.window),
  SETTLING,
);
const strides = computed<number[] | undefined>((before) => {
  const now = stridesOf(props.section, settledWindow.value, props.isMirrored);
  return now?.join() === before?.join() ? before : now;
});
const quads = computed(() => quadsOf(props.section, true, strides.value));
const fill = computed(() => {
  const [{ cells, owners }, all] = [quads.value, props.colours];
  const colours =
    all && (props.section.isActive ?? strides.value)
      ? paint(owners.length, (n) => all.subarray(3 * owners[n], 3 * owners[n] + 3))
      : all;
  return { points: points.value, cells, colours };
});
const showsInactive = computed(() => props.showsInactive && props.section.isActive?.includes(0));
const inactive = computed(() =>
  showsInactive.value
    ? { points: points.value, ...quadsOf(props.section, false, strides.value) }
    : undefined,
);
const lined = computed(() =>
  showsInactive.value ? { ...props.section, isActive: undefined } : props.section,
);
const walls = computed(() =>
  props.section.walls.length > 0
    ? { points: points.value, cells: wallsOf(props.section) }
    : undefined,
);
const edges = computed(() =>
  props.showsCells
    ? {
        points: points.value,
        ...linesOf(lined.value, 'cells', props.isVivid ? 0 : MUTING, strides.value),
      }
    : undefined,
);
const outlines = computed(() =>
  props.showsBlocks ? { points: points.value, ...linesOf(lined.value, 'outlines') } : undefined,
);

const typicalArea = computed(() => medianCellArea(props.section));
/** Lines get lighter as cells get smaller on screen, or they would hide the field. */
const cellPixels = computed(() => {
  const { zoom, stretch } = props.projection;
  return zoom * Math.sqrt(stretch * typicalArea.value);
});
const edgeOpacity = computed(() => clamp(cellPixels.value / 8, 0.3, 0.7));
const hasRoom = computed(() => cellPixels.value > 1.2);
// A level's colour also occurs in the colour maps, so over a field an outline needs a casing.
const casings = computed(
  () => props.colours && outlines.value && { ...outlines.value, colours: undefined },
);

useLayer(stage, {
  ...placement,
  kind: 'polygons',
  shapes: () => inactive.value,
  style: () => ({ colour: inactiveColour(isDark.value) }),
});
useLayer(stage, {
  ...placement,
  kind: 'polygons',
  shapes: () => fill.value,
  style: () => ({ colour: isDark.value ? [34, 41, 54] : [235, 240, 248] }),
});
useLayer(stage, {
  ...placement,
  kind: 'lines',
  shapes: () => edges.value,
  style: () => ({ opacity: edgeOpacity.value }),
});
useLayer(stage, {
  ...placement,
  kind: 'lines',
  shapes: () => (hasRoom.value ? casings.value : undefined),
  style: () => ({ colour: [255, 255, 255], lineWidth: 3, opacity: 0.6 }),
});
useLayer(stage, {
  ...placement,
  kind: 'lines',
  shapes: () => outlines.value,
  style: () => ({ lineWidth: hasRoom.value ? 1.5 : 1 }),
});
useLayer(stage, {
  ...placement,
  kind: 'lines',
  shapes: () => walls.value,
  style: () => ({
    colour: isDark.value ? [203, 213, 225] : [30, 41, 59],
  }),
});
for (const [key, style] of [
  ['contours', CONTOUR],
  ['streamlines', CASING],
  ['streamlines', STREAMLINE],
] as const) {
  const shapes = computed(() => props.overlays?.[key] && plainLines(props.overlays[key]));
  useLayer(stage, { ...placement, kind: 'lines', shapes: () => shapes.value, style: () => style });
}
</script>

<template>
  <div ref="container" class="canvas" />
</template>

<style scoped>
.canvas {
  position: absolute;
  inset: 0;
}
.canvas :deep(canvas) {
  display: block;
  height: 100%;
}
</style>
