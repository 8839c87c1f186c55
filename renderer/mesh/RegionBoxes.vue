<script setup lang="ts">
import { computed } from 'vue';
import type { Point } from '../../solver/geometry/barrier.ts';
import { movedTo, placeAt, plain, pointOf } from '../../solver/sketch/blocking/amount.ts';
import type { Place } from '../../solver/sketch/blocking/amount.ts';
import {
  regionCount,
  withNewRegion,
  withRegionBox,
  type RefinedRegion,
  type RegionBox,
} from '../../solver/sketch/blocking/regions.ts';
import { minus, plus } from '../../solver/sketch/plane.ts';
import { cssColour, levelColour } from '../../solver/results/colours.ts';
import { useCaseStore } from '../case/store.ts';
import type { Projection } from '../views/camera.ts';
import DragHandle from './DragHandle.vue';
import { useLayoutStore } from './layout-store.ts';
import { pathOnScreen, snapped } from './snapping.ts';
import { pixelOf, useDrag } from './use-drag.ts';

const { projection } = defineProps<{ projection: Projection }>();

const [edited, layout, startDrag] = [useCaseStore(), useLayoutStore(), useDrag()];

/** In order round the box, so each lies opposite the next but one. */
const cornersOf = ([low, high]: RegionBox): Place[] => [
  low,
  [high[0], low[1]],
  high,
  [low[0], high[1]],
];

const drawn = computed(() =>
  layout.regions.map((region) => {
    const corners = cornersOf(region.box).map(pointOf);
    const pixels = corners.map(projection.toScreen);
    const [x, y] = [0, 1].map((axis) => Math.min(...pixels.map((pixel) => pixel[axis])));
    const isSelected =
      layout.selection?.kind === 'region' && layout.selection.region === region.index;
    return { region, pixels, x, y, isSelected, path: `${pathOnScreen(corners, projection)}Z` };
  }),
);

function landing(pixel: Point, from: Place, isFree: boolean) {
  const targets = layout.saved.blocks.flatMap(({ corners }) => corners);
  return isFree
    ? movedTo(from, projection.toWorld(pixel))
    : snapped(pixel, from, targets, projection);
}

function reshape(
  event: PointerEvent,
  region: RefinedRegion,
  boxAt: (pixel: Point, isFree: boolean) => RegionBox,
) {
  const { index } = region;
  const others = layout.saved.regions.filter((other) => other.index !== index);
  const isNew = others.length === layout.saved.regions.length;
  let { box } = region;
  startDrag(event, {
    move(pixel, isFree) {
      box = boxAt(pixel, isFree);
      layout.draft = { regions: [...others, { ...region, box }].sort((a, b) => a.index - b.index) };
    },
    end() {
      layout.tool = 'select';
      layout.selection = { kind: 'region', region: index };
      void layout.change('place the region', (document) =>
        isNew ? withNewRegion(document, box) : withRegionBox(document, index, box),
      );
    },
  });
}

function draw(event: PointerEvent) {
  const origin = placeAt([0, 0]);
  const start = landing(pixelOf(event), origin, event.altKey);
  const region = { index: regionCount(edited.document), level: plain(1) };
  reshape(event, { ...region, box: [start, start] }, (pixel, isFree) => [
    start,
    landing(pixel, origin, isFree),
  ]);
}

function resize(event: PointerEvent, region: RefinedRegion, corner: number) {
  const corners = cornersOf(region.box);
  reshape(event, region, (pixel, isFree) => [
    corners[corner ^ 2],
    landing(pixel, corners[corner], isFree),
  ]);
}

function shift(event: PointerEvent, region: RefinedRegion) {
  const [low, high] = region.box;
  const grip = minus(projection.toScreen(pointOf(low)), pixelOf(event));
  layout.selection = { kind: 'region', region: region.index };
  reshape(event, region, (pixel, isFree) => {
    const to = landing(plus(pixel, grip), low, isFree);
    return [to, movedTo(high, plus(pointOf(high), minus(pointOf(to), pointOf(low))))];
  });
}
</script>

<template>
  <g
    v-for="{ region, pixels, x, y, path, isSelected } in drawn"
    :key="region.index"
    class="region"
    :class="{ selected: isSelected }"
    :style="{ color: cssColour(levelColour(region.level.value)) }"
  >
    <g
      role="button"
      :aria-label="`Region ${region.index + 1}`"
      @pointerdown="shift($event, region)"
    >
      <path class="reach" :d="path" />
      <path class="box" :d="path" />
      <rect :x :y="y - 16" width="50" height="16" rx="2" />
      <text :x="x + 25" :y="y - 4">Level {{ region.level.value }}</text>
    </g>
    <DragHandle
      v-for="(pixel, corner) in isSelected ? pixels : []"
      :key="corner"
      :pixel
      label="Drag to resize the region"
      @pointerdown="resize($event, region, corner)"
    />
  </g>
  <rect
    v-if="layout.tool === 'region'"
    class="sheet"
    width="100%"
    height="100%"
    @pointerdown="draw"
  />
</template>

<style scoped>
.region {
  fill: currentColor;
  cursor: move;
}
.reach {
  fill: none;
  stroke: transparent;
  stroke-width: 10;
}
.box {
  fill-opacity: 0.06;
  stroke: currentColor;
  stroke-width: 1.5;
  stroke-dasharray: 6 3;
  pointer-events: none;
}
.selected .box {
  fill-opacity: 0.14;
  stroke-dasharray: none;
  pointer-events: all;
}
text {
  fill: white;
  font-weight: 500;
  text-anchor: middle;
}
.sheet {
  fill: transparent;
  cursor: crosshair;
}
</style>
