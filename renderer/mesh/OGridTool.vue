<script setup lang="ts">
import { computed, shallowRef, watch } from 'vue';
import type { Loop } from '../../solver/geometry/barrier.ts';
import { placeAt, pointOf } from '../../solver/sketch/blocking/amount.ts';
import { withOGridOnShape } from '../../solver/sketch/blocking/from-sketch.ts';
import { circleLoop, withOGrid } from '../../solver/sketch/blocking/o-grid.ts';
import { distance } from '../../solver/sketch/plane.ts';
import { useCaseStore } from '../case/store.ts';
import { useUnitStore } from '../shell/units.ts';
import type { Point, Projection } from '../views/camera.ts';
import { useLayoutStore } from './layout-store.ts';
import { pathOnScreen, snapped, stepOf } from './snapping.ts';
import { pixelOf, useDrag } from './use-drag.ts';

const { projection } = defineProps<{ projection: Projection }>();

const CIRCLE_BOUNDARY = 'body';

const [edited, layout, units] = [useCaseStore(), useLayoutStore(), useUnitStore()];
const startDrag = useDrag();
const circle = shallowRef<{ centre: Point; radius: number }>();

const bodies = computed(() => edited.preview?.bodies ?? []);
const ring = computed(
  () => circle.value && circleLoop(circle.value.centre, circle.value.radius, CIRCLE_BOUNDARY),
);

watch(
  () => layout.blocks.length,
  () => (layout.tool = 'select'),
);

const surround = (body: Loop) =>
  layout.change('make an O-grid', (document) => withOGridOnShape(document, bodies.value, body));

function drawCircle(event: PointerEvent) {
  const centre = pointOf(snapped(pixelOf(event), placeAt([0, 0]), [], projection));
  const step = stepOf(projection);
  startDrag(event, {
    move(pixel) {
      const steps = Math.round(distance(centre, projection.toWorld(pixel)) / step);
      circle.value = { centre, radius: step * Math.max(steps, 1) };
    },
    end() {
      const body = ring.value;
      circle.value = undefined;
      if (body) void layout.changeBlocks('make an O-grid', (blocks) => withOGrid(blocks, body));
    },
  });
}
</script>

<template>
  <rect width="100%" height="100%" @pointerdown="drawCircle" />
  <path
    v-for="(body, n) in bodies"
    :key="n"
    class="body"
    role="button"
    :aria-label="`O-grid round body ${n + 1}`"
    :d="`${pathOnScreen(body.points, projection)}Z`"
    @click="surround(body)"
  />
  <template v-if="circle && ring">
    <path :d="`${pathOnScreen(ring.points, projection)}Z`" />
    <text :transform="`translate(${projection.toScreen(circle.centre)})`">
      R {{ units.format(circle.radius, 'length') }}
    </text>
  </template>
</template>

<style scoped>
rect {
  fill: transparent;
  cursor: crosshair;
}
path {
  fill: var(--accent-wash);
  stroke: var(--accent-text);
  stroke-width: 2;
}
.body {
  cursor: pointer;
}
.body:hover {
  fill: var(--accent);
}
text {
  fill: var(--accent-text);
  font-weight: 600;
  text-anchor: middle;
  dominant-baseline: central;
}
</style>
