<script setup lang="ts">
import { computed } from 'vue';
import type { Section } from '../../solver/results/views.ts';
import type { Preview } from '../../solver/service/messages.ts';
import { useTreeStore } from '../case-tree/store.ts';
import { boundaryColour } from './boundary-colours.ts';
import type { Point, Projection } from './camera.ts';
import { crestOf, middleOf, placeLabels, pointsAlong, textWidth } from './labels.ts';

const { preview, section, projection, isMirrored } = defineProps<{
  preview: Preview;
  section: Section;
  projection: Projection;
  isMirrored: boolean;
  /** Thin, and not to be picked. */
  isQuiet?: boolean;
  hasLabels: boolean;
}>();

const LABEL_HEIGHT = 18;
const tree = useTreeStore();

const boundaries = computed(() =>
  preview.boundaries
    .map(({ name, lines }) => ({ name, lines: lines.map(pointsAlong) }))
    .filter(({ lines }) => lines.some((line) => line.length > 1))
    .map((boundary) => {
      const crest = crestOf(boundary.lines, section);
      const above = crest && { middle: crest, outside: [crest[0], section.box.max[1]] as Point };
      return { ...boundary, ...(above ?? middleOf(boundary.lines, section)) };
    }),
);

const onScreen = ([x, y]: Point, side: number) => projection.toScreen([x, side * y]);

const drawn = computed(() => {
  const sides = isMirrored ? [1, -1] : [1];
  // Names go by the mirror image, which leaves the upper half to the dimensions.
  const namedSide = isMirrored ? -1 : 1;
  return placeLabels(
    boundaries.value.map(({ name, lines, middle, outside }) => {
      const [anchor, beyond] = [onScreen(middle, namedSide), onScreen(outside, namedSide)];
      const [dx, dy] = [beyond[0] - anchor[0], beyond[1] - anchor[1]];
      const direction: Point =
        Math.abs(dx) > 2 * Math.abs(dy) ? [Math.sign(dx), 0] : [0, dy < 0 ? -1 : 1];
      const text = tree.boundaryLabel(name);
      const path = sides
        .flatMap((side) =>
          lines.map((line) => `M${line.map((point) => onScreen(point, side)).join('L')}`),
        )
        .join('');
      return { name, text, path, anchor, direction, width: textWidth(text), height: LABEL_HEIGHT };
    }),
  );
});
</script>

<template>
  <g
    v-for="{ name, text, path, anchor, centre, width } in drawn"
    :key="name"
    class="boundary"
    :class="{ quiet: isQuiet, selected: !isQuiet && tree.selected.node?.boundary === name }"
    :style="{ color: boundaryColour(preview, name) }"
    @click="tree.selectBoundary(name)"
  >
    <path class="reach" :d="path" />
    <path class="line" :d="path" />
    <path v-if="hasLabels" class="leader" :d="`M${anchor}L${centre}`" />
    <g
      v-if="hasLabels"
      role="button"
      :aria-label="`Boundary ${text}`"
      :transform="`translate(${centre})`"
    >
      <rect :x="-width / 2" :y="-LABEL_HEIGHT / 2" :width :height="LABEL_HEIGHT" rx="4" />
      <text y="4" text-anchor="middle">{{ text }}</text>
    </g>
  </g>
</template>

<style scoped>
.boundary {
  cursor: pointer;
}
path {
  fill: none;
  stroke: currentColor;
  stroke-linejoin: round;
  stroke-linecap: round;
}
.reach {
  stroke-width: 11;
  stroke-opacity: 0;
}
.line {
  stroke-width: 2;
}
.quiet {
  pointer-events: none;
}
.quiet .line {
  stroke-width: 1.5;
}
.boundary:hover .reach,
.selected .reach {
  stroke-opacity: 0.25;
}
.selected .line {
  stroke-width: 3.5;
}
rect {
  fill: var(--surface);
  stroke: currentColor;
}
text {
  fill: var(--text);
}
.selected rect {
  fill: currentColor;
}
.selected text {
  fill: white;
}
</style>
