<script setup lang="ts">
import { computed, reactive, useTemplateRef, watchEffect } from 'vue';
import { triple } from '../../../solver/geometry/region.ts';
import { dot } from '../../../solver/geometry/space.ts';
import { coloursOf } from '../../../solver/results/scene/colouring.ts';
import type { Cutaway } from '../../../solver/results/scene/cutaway.ts';
import { LAYERS, type Scene } from '../../../solver/results/scene/layers.ts';
import { diagonalOf, middleOf, type Orbit } from '../../../solver/results/scene/orbit.ts';
import { paintVoxels } from '../../../solver/results/scene/volume.ts';
import type { Shell, Slice } from '../../../solver/results/solid/shapes.ts';
import { useDisplayStore } from '../display/store.ts';
import { useFieldStore } from '../field-store.ts';
import { useViewStore } from '../store.ts';
import { useRenderWindow } from '../use-render-window.ts';
import { useShownPane } from '../use-shown-pane.ts';
import { useShownSolidStore } from './shown-store.ts';
import { useSolidColours } from './use-solid-colours.ts';
import { useSolidLayer } from './use-solid-layer.ts';
import { useVolumeLayer } from './use-volume-layer.ts';

const props = defineProps<{ shell: Shell; slice?: Slice; orbit: Orbit; cutaway?: Cutaway }>();

const [view, shown, field, display] = [
  useViewStore(),
  useShownSolidStore(),
  useFieldStore(),
  useDisplayStore(),
];
const pane = useShownPane();
const { theme, onSlice, onWalls } = useSolidColours();
const stage = useRenderWindow(useTemplateRef<HTMLElement>('container'), () => props.orbit);

watchEffect(() => {
  const { centre, toward, up, zoom, height } = props.orbit;
  const { bounds } = props.shell;
  // Deep enough for the mesh and its lifted lines, wherever the view has been panned to.
  const reach = diagonalOf(bounds) + 10 / zoom;
  const distance = dot(middleOf(bounds), toward) - dot(centre, toward) + 2 * reach;
  const eye = triple((axis) => centre[axis] + distance * toward[axis]);
  const camera = stage.renderer.getActiveCamera();
  camera.setPosition(...eye);
  camera.setFocalPoint(...triple((axis) => eye[axis] - 2 * reach * toward[axis]));
  camera.setViewUp(...up);
  camera.setParallelScale(height / 2 / zoom);
  camera.setClippingRange(reach, 3 * reach);
  const [red, green, blue] = theme.value.ground;
  stage.renderer.setBackground(red / 255, green / 255, blue / 255, 1);
  stage.requestRender();
});

const results = computed(() => (view.mode === 'results' ? pane : undefined));

// Each layer is made anew only when a part that it reads has changed.
const scene: Scene = reactive({
  ...{ theme, onSlice, onWalls },
  shell: computed(() => props.shell),
  slice: computed(() => props.slice),
  walls: computed(() => shown.walls),
  grain: computed(() => results.value?.grain),
  contours: computed(() => results.value?.overlays.contours),
  streamlines: computed(() => results.value?.overlays.streamlines),
  isosurface: computed(() => {
    const [surface, { scale }] = [results.value?.isosurface, field];
    return surface && scale && { ...surface, colours: coloursOf(surface.values, scale) };
  }),
  edges: computed(() => (results.value ? (view.showsCells ? 'levels' : undefined) : 'plain')),
  showsBlocks: computed(() => view.showsBlocks),
  zoom: computed(() => props.orbit.zoom),
});

for (const { shapes, style, isCut, ...layer } of LAYERS) {
  const kept = computed(() => shapes(scene));
  useSolidLayer(stage, {
    ...layer,
    shapes: () => kept.value,
    style: () => style?.(scene) ?? {},
    orbit: () => props.orbit,
    cutaway: () => (isCut ? props.cutaway : undefined),
  });
}

const opacity = computed(() => display.options.volume?.opacity);
const painted = computed(() => {
  const [voxels, { scale }] = [results.value?.voxels, field];
  return voxels && scale && { voxels, colours: paintVoxels(voxels, scale, opacity.value) };
});
useVolumeLayer(
  stage,
  () => painted.value,
  () => props.cutaway,
);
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
