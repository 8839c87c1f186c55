<script setup lang="ts">
import { computed } from 'vue';
import { evenCells } from '../../solver/geometry/region.ts';
import {
  axisAlong,
  curveOf,
  insideOf,
  outlineOf,
  pathOf,
  SIDES,
} from '../../solver/sketch/blocking/layout.ts';
import { cutPath } from '../../solver/sketch/blocking/split.ts';
import { direction, plus, times } from '../../solver/sketch/plane.ts';
import { useCaseStore } from '../case/store.ts';
import { boundaryColour } from '../views/boundary-colours.ts';
import type { Projection } from '../views/camera.ts';
import { useLayoutStore } from './layout-store.ts';
import { pathOnScreen } from './snapping.ts';
import { blockName, SIDE_LABELS } from './wording.ts';

const { projection } = defineProps<{ projection: Projection }>();

/** The mesh lines that stand in for a block's cells while it is dragged. */
const GUIDES = [0.2, 0.4, 0.6, 0.8];
const TAG_INSET = 18;

const [edited, layout] = [useCaseStore(), useLayoutStore()];

const shapes = computed(() =>
  layout.blocks.map((block, index) => ({
    name: blockName(block, index),
    outline: outlineOf(block),
    sides: SIDES.map((side) => ({ ...block.sides[side], points: pathOf(block, side) })),
    guides:
      layout.saved.blocks[index] === block
        ? []
        : GUIDES.flatMap((share) => [0, 1].map((axis) => cutPath(block, axis, share))),
  })),
);

const chosen = computed(() => {
  const own = layout.selection;
  return own?.kind === 'block' || own?.kind === 'side' ? own : undefined;
});

/** The cells along the bottom and the left side of the chosen block, just inside them. */
const counts = computed(() => {
  if (chosen.value?.kind !== 'block') return [];
  const block = layout.blocks[chosen.value.block];
  const middle = projection.toScreen(insideOf(block)(0.5, 0.5));
  return [2, 0].map((side) => {
    const foot = projection.toScreen(curveOf(block, side)(0.7));
    const axis = axisAlong(side);
    return {
      text: `${'ij'[axis]} ${evenCells(block.divisions[axis].cells.value)}`,
      at: plus(foot, times(direction(foot, middle), TAG_INSET)),
    };
  });
});
</script>

<template>
  <g :class="{ idle: layout.tool !== 'select' }">
    <template v-for="({ name, outline, guides }, block) in shapes" :key="block">
      <path
        class="face"
        :class="{
          selected: chosen?.block === block && chosen.kind === 'block',
          dragged: guides.length > 0,
        }"
        role="button"
        :aria-label="name"
        tabindex="0"
        :d="`${pathOnScreen(outline, projection)}Z`"
        @keydown.enter="layout.selection = { kind: 'block', block }"
        @click="layout.selection = { kind: 'block', block }"
      />
      <path
        v-for="(guide, n) in guides"
        :key="n"
        class="guide"
        :d="pathOnScreen(guide, projection)"
      />
    </template>
    <template v-for="({ name, sides }, block) in shapes" :key="block">
      <g
        v-for="({ boundary, points }, side) in sides"
        :key="side"
        class="side"
        :class="{ named: boundary !== undefined }"
        :style="boundary === undefined ? {} : { color: boundaryColour(edited.preview, boundary) }"
        role="button"
        :aria-label="`${name}, ${SIDE_LABELS[side].toLowerCase()} side`"
        @click="layout.selection = { kind: 'side', block, side }"
      >
        <path class="reach" :d="pathOnScreen(points, projection)" />
        <path class="line" :d="pathOnScreen(points, projection)" />
      </g>
    </template>
    <path
      v-if="chosen?.kind === 'side'"
      class="chosen"
      :d="pathOnScreen(shapes[chosen.block].sides[chosen.side].points, projection)"
    />
    <text v-for="{ text, at } in counts" :key="text" class="tag" :x="at[0]" :y="at[1]">{{
      text
    }}</text>
  </g>
</template>

<style scoped>
path {
  fill: none;
  stroke-linecap: round;
  stroke-linejoin: round;
}
.face {
  fill: var(--accent);
  fill-opacity: 0;
  cursor: pointer;
}
/* An outline would be a box, whatever the block's shape. */
.face:focus {
  outline: none;
}
.face:focus-visible,
.face:hover {
  fill-opacity: 0.07;
}
.face.selected {
  fill-opacity: 0.18;
}
.face.dragged {
  fill: var(--accent-wash);
  fill-opacity: 0.88;
}
.guide {
  stroke: var(--accent);
  stroke-opacity: 0.4;
}
.side {
  color: var(--text);
  stroke: currentColor;
  cursor: pointer;
}
.reach {
  stroke-width: 10;
  stroke-opacity: 0;
}
.side:hover .reach {
  stroke-opacity: 0.15;
}
.named .line {
  stroke-width: 2;
}
.chosen {
  stroke: var(--accent);
  stroke-width: 9;
  stroke-opacity: 0.4;
}
.tag {
  fill: var(--accent-text);
  stroke: var(--surface);
  stroke-width: 4;
  stroke-linejoin: round;
  paint-order: stroke;
  font-weight: 600;
  text-anchor: middle;
  dominant-baseline: central;
}
.idle,
.guide,
.chosen,
.tag {
  pointer-events: none;
}
</style>
