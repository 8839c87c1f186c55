<script setup lang="ts">
import { usePreferredDark } from '@vueuse/core';
import { computed, useTemplateRef } from 'vue';
import type { Section } from '../../solver/results/views.ts';
import type { Projection } from './camera.ts';
import { linesOf, pointsOf, quadsOf } from './section-geometry.ts';
import { useLayer } from './use-layer.ts';
import { useRenderWindow } from './use-render-window.ts';

const props = defineProps<{
  section: Section;
  /** Red, green and blue of each cell. Without them the mesh is drawn plain. */
  colours?: Uint8Array;
  projection: Projection;
  isMirrored: boolean;
  showsCells: boolean;
  showsBlocks: boolean;
}>();

const isDark = usePreferredDark();
const placement = { projection: () => props.projection, isMirrored: () => props.isMirrored };
const stage = useRenderWindow(useTemplateRef<HTMLElement>('container'), placement.projection);

const points = computed(() => pointsOf(props.section));
const quads = computed(() => quadsOf(props.section));
const fill = computed(() => ({ points: points.value, cells: quads.value, colours: props.colours }));
const edges = computed(() =>
  props.showsCells ? { points: points.value, ...linesOf(props.section, 'cells') } : undefined,
);
const outlines = computed(() =>
  props.showsBlocks ? { points: points.value, ...linesOf(props.section, 'outlines') } : undefined,
);
// A level's colour also occurs in the colour maps, so over a field an outline needs a casing.
const casings = computed(
  () => props.colours && outlines.value && { ...outlines.value, colours: undefined },
);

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
  style: () => ({ opacity: 0.55 }),
});
useLayer(stage, {
  ...placement,
  kind: 'lines',
  shapes: () => casings.value,
  style: () => ({ colour: [255, 255, 255], lineWidth: 2.5 * devicePixelRatio, opacity: 0.7 }),
});
useLayer(stage, {
  ...placement,
  kind: 'lines',
  shapes: () => outlines.value,
  style: () => ({ lineWidth: 1.5 * devicePixelRatio }),
});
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
