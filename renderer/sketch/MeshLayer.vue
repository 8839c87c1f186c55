<script setup lang="ts">
import { computed } from 'vue';
import { useCaseStore } from '../case/store.ts';
import type { Point, Projection } from '../views/camera.ts';
import SectionCanvas from '../views/SectionCanvas.vue';
import { useShownSolidStore } from '../views/solid/shown-store.ts';
import { useGraphics } from '../views/graphics.ts';
import { useSketchStore } from './store.ts';

const { projection } = defineProps<{ projection: Projection }>();

const [sketch, edited, solid] = [useSketchStore(), useCaseStore(), useShownSolidStore()];
const graphics = useGraphics();

/** A geometry that the shapes are set into stays in view while one of them has an error. */
const isShown = computed(
  () => sketch.showsMesh && !!(edited.view?.preview ?? sketch.scene.view.fitted),
);

/** The cells of a 3D mesh that a plane of constant z cuts. */
const slice = computed(() => {
  if (solid.slice?.plane.axis !== 2) return '';
  const { points, polygons } = solid.slice;
  const pixelOf = (n: number) =>
    projection
      .toScreen([points[3 * n], points[3 * n + 1]] as Point)
      .map((value) => value.toFixed(1));
  const outlines: string[] = [];
  for (let at = 0; at < polygons.length; at += polygons[at] + 1)
    outlines.push(
      `M${Array.from(polygons.subarray(at + 1, at + 1 + polygons[at]), pixelOf).join(' ')}Z`,
    );
  return outlines.join('');
});
</script>

<template>
  <div v-show="isShown" class="mesh" :class="{ stale: sketch.isAhead }">
    <SectionCanvas
      v-if="graphics === 'ready' && edited.preview?.section"
      :section="edited.preview.section"
      :projection
      :is-mirrored="false"
      shows-cells
      :shows-blocks="false"
    />
    <svg v-else-if="isShown" aria-hidden="true"><path :d="slice" /></svg>
  </div>
</template>

<style scoped>
.mesh {
  opacity: 0.75;
  transition: opacity 0.12s;
}
.stale {
  opacity: 0.2;
}
svg {
  width: 100%;
  height: 100%;
}
path {
  fill: var(--surface);
  stroke: var(--line-strong);
  stroke-width: 0.75;
}
</style>
