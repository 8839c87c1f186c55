<script setup lang="ts">
import { clamp } from '@vueuse/core';
import { computed, useTemplateRef, watchEffect } from 'vue';
import type { Colour } from '../../../solver/results/colours.ts';
import type { Shell, Slice } from '../../../solver/results/solid/shapes.ts';
import { useViewStore } from '../store.ts';
import { useRenderWindow } from '../use-render-window.ts';
import type { Cutaway } from './cutaway.ts';
import { diagonalOf, dot, middleOf, vector, type Orbit } from './orbit.ts';
import { byLevel, edgesOf, joinSurfaces, paint, typicalEdge } from './shapes.ts';
import { useSolidStore } from './store.ts';
import { useSolidColours } from './use-solid-colours.ts';
import { useSolidLayer, type SolidLayerOptions } from './use-solid-layer.ts';

const props = defineProps<{ shell: Shell; slice?: Slice; orbit: Orbit; cutaway?: Cutaway }>();

const CLEAR_OPACITY = 0.22;
const [EDGE_ON_FIELD, RIM]: Colour[] = [
  [15, 23, 42],
  [120, 131, 149],
];

const [view, solid] = [useViewStore(), useSolidStore()];
const { theme, onSlice, onWalls } = useSolidColours();
const stage = useRenderWindow(useTemplateRef<HTMLElement>('container'), () => props.orbit);
defineExpose({ photograph: stage.photograph });

watchEffect(() => {
  const { centre, toward, up, zoom, height } = props.orbit;
  const { bounds } = props.shell;
  // Deep enough for the mesh and its lifted lines, wherever the view has been panned to.
  const reach = diagonalOf(bounds) + 10 / zoom;
  const distance = dot(middleOf(bounds), toward) - dot(centre, toward) + 2 * reach;
  const eye = vector((axis) => centre[axis] + distance * toward[axis]);
  const camera = stage.renderer.getActiveCamera();
  camera.setPosition(...eye);
  camera.setFocalPoint(...vector((axis) => eye[axis] - 2 * reach * toward[axis]));
  camera.setViewUp(...up);
  camera.setParallelScale(height / 2 / zoom);
  camera.setClippingRange(reach, 3 * reach);
  const [red, green, blue] = theme.value.ground;
  stage.renderer.setBackground(red / 255, green / 255, blue / 255, 1);
  stage.requestRender();
});

const showsCells = computed(() => view.showsCells || view.mode === 'geometry');
const isOpaque = computed(() => solid.walls === 'cut' || solid.walls === 'solid');
const walls = computed(() => joinSurfaces(props.shell.boundaries));
const cut = computed(
  () => props.slice && { points: props.slice.points, cells: props.slice.polygons },
);

const seams = computed(() => {
  if (!props.slice) return undefined;
  const [{ points, polygons, owners }, all] = [props.slice.seams, onSlice.value];
  const colours =
    all && paint(owners.length, (n) => all.subarray(3 * owners[n], 3 * owners[n] + 3));
  return { points, cells: polygons, colours };
});

/** Lines get lighter as cells get smaller on screen, or they would hide the field. */
function edgeStyle(length: () => number) {
  const typical = computed(length);
  return () => ({
    colour: view.mode === 'results' ? EDGE_ON_FIELD : theme.value.edge,
    opacity: clamp((props.orbit.zoom * typical.value) / 24, 0.08, 0.4),
  });
}

function addLayer({ shapes, ...options }: Omit<SolidLayerOptions, 'orbit'>) {
  const kept = computed(shapes);
  useSolidLayer(stage, { ...options, shapes: () => kept.value, orbit: () => props.orbit });
}

const plain = () => ({ colour: theme.value.mesh });
const cutaway = () => props.cutaway;

addLayer({ kind: 'polygons', shapes: () => seams.value, style: plain, lift: -0.5 });
addLayer({
  kind: 'polygons',
  shapes: () => cut.value && { ...cut.value, colours: onSlice.value },
  style: plain,
});
addLayer({
  kind: 'polygons',
  shapes: () => (solid.walls === 'hidden' ? undefined : { ...walls.value, colours: onWalls.value }),
  style: () => ({ opacity: isOpaque.value ? 1 : CLEAR_OPACITY }),
  cutaway,
  isLit: true,
  lift: 0.05,
});
addLayer({
  kind: 'lines',
  shapes: () => (showsCells.value && isOpaque.value ? edgesOf(walls.value) : undefined),
  style: edgeStyle(() => typicalEdge(walls.value)),
  cutaway,
  lift: 1,
});
addLayer({
  kind: 'lines',
  shapes: () => (showsCells.value && cut.value ? edgesOf(cut.value) : undefined),
  style: edgeStyle(() => (cut.value ? typicalEdge(cut.value) : 0)),
  lift: 1,
});
addLayer({
  kind: 'lines',
  shapes: () => ({ points: props.shell.rims.points, cells: props.shell.rims.lines }),
  style: () => ({ colour: RIM, lineWidth: devicePixelRatio }),
  lift: 1.5,
});
addLayer({
  kind: 'lines',
  shapes: () => (view.showsBlocks ? byLevel(props.shell.boxes) : undefined),
  style: () => ({ lineWidth: devicePixelRatio }),
  lift: 2,
});
addLayer({
  kind: 'lines',
  shapes: () => (view.showsBlocks && props.slice ? byLevel(props.slice.outlines) : undefined),
  style: () => ({ lineWidth: 1.5 * devicePixelRatio }),
  lift: 2,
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
