<script setup lang="ts">
import { clamp } from '@vueuse/core';
import { computed, useTemplateRef, watchEffect } from 'vue';
import type { Colour } from '../../../solver/results/colours.ts';
import type { Shell, Slice } from '../../../solver/results/solid/shapes.ts';
import { useViewStore } from '../store.ts';
import type { Shapes } from '../use-poly-data.ts';
import { useRenderWindow } from '../use-render-window.ts';
import type { Cutaway } from '../../../solver/results/scene/cutaway.ts';
import { diagonalOf, dot, middleOf, vector, type Orbit } from '../../../solver/results/scene/orbit.ts';
import {
  byLevel,
  concatenated,
  edgesOf,
  joinSurfaces,
  levelColours,
  paint,
  plainLines,
  typicalEdge,
} from '../../../solver/results/scene/drawables.ts';
import { useSolidStore } from './store.ts';
import { useSolidColours } from './use-solid-colours.ts';
import { useSolidLayer, type SolidLayerOptions } from './use-solid-layer.ts';

const props = defineProps<{ shell: Shell; slice?: Slice; orbit: Orbit; cutaway?: Cutaway }>();

const CLEAR_OPACITY = 0.16;
/** Of the boxes in the part that is cut away, which stand between the slice and the eye. */
const FAINT_OPACITY = 0.14;
const RIM: Colour = [120, 131, 149];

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

const showsCells = computed(() => view.showsCells || view.mode !== 'results');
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

function addLayer({ shapes, ...options }: Omit<SolidLayerOptions, 'orbit'>) {
  const kept = computed(shapes);
  useSolidLayer(stage, { ...options, shapes: () => kept.value, orbit: () => props.orbit });
}

function addCellEdges(
  surface: () => Shapes | undefined,
  levels: () => Uint8Array,
  cutaway?: SolidLayerOptions['cutaway'],
) {
  const shown = computed(() => (showsCells.value ? surface() : undefined));
  const typical = computed(() => (shown.value ? typicalEdge(shown.value) : 0));
  addLayer({
    kind: 'lines',
    shapes: () =>
      shown.value && {
        ...edgesOf(shown.value),
        colours: view.mode === 'results' ? levelColours(levels()) : undefined,
      },
    // Lines get lighter as cells get smaller on screen, or they would hide the field.
    style: () => ({
      colour: theme.value.edge,
      opacity: clamp((props.orbit.zoom * typical.value) / 20, 0.12, 0.45),
    }),
    cutaway,
    lift: 1,
  });
}

const boxes = computed(() => (view.showsBlocks ? byLevel(props.shell.boxes) : undefined));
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
addCellEdges(
  () => (isOpaque.value ? walls.value : undefined),
  () =>
    concatenated(
      Uint8Array,
      props.shell.boundaries.map(({ levels }) => levels),
    ),
  cutaway,
);
addCellEdges(
  () => cut.value,
  () => props.slice?.levels ?? new Uint8Array(),
);
for (const lines of [() => props.shell.rims, () => props.slice?.contour].map((of) =>
  computed(of),
)) {
  addLayer({
    kind: 'lines',
    shapes: () => lines.value && plainLines(lines.value),
    style: () => ({ colour: RIM, lineWidth: devicePixelRatio }),
    lift: 1.5,
  });
}
addLayer({
  kind: 'lines',
  shapes: () => (solid.walls === 'cut' ? boxes.value : undefined),
  style: () => ({ lineWidth: devicePixelRatio, opacity: FAINT_OPACITY }),
  lift: 1.9,
});
addLayer({
  kind: 'lines',
  shapes: () => boxes.value,
  style: () => ({ lineWidth: devicePixelRatio }),
  cutaway,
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
