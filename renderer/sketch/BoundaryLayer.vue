<script setup lang="ts">
import { computed } from 'vue';
import { boundaryLabel } from '../../solver/case/form-builder.ts';
import { useTreeStore } from '../case-tree/store.ts';
import { useCaseStore } from '../case/store.ts';
import { boundaryColour } from '../views/boundary-colours.ts';
import type { Point, Projection } from '../views/camera.ts';
import { placeLabels, textWidth, type Label } from '../views/labels.ts';
import { drawnBoundaries, edgeNamesOf, type DrawnBoundary } from './boundaries.ts';
import { edgesPath } from './screen.ts';
import { useSelectionStore } from './selection.ts';
import { useSketchStore } from './store.ts';

const { projection, taken } = defineProps<{
  projection: Projection;
  /** The labels that names must keep clear of. */
  taken: Label[];
}>();

const HEIGHT = 18;

const [sketch, selection] = [useSketchStore(), useSelectionStore()];
const [edited, tree] = [useCaseStore(), useTreeStore()];
const boundaries = computed(() => drawnBoundaries(sketch.scene));

const drawn = computed(() => {
  const labels = boundaries.value.map(({ name, middle, outwards: [dx, dy] }) => {
    const direction: Point = [dx, -dy];
    const width = textWidth(boundaryLabel(name));
    return { anchor: projection.toScreen(middle), direction, width, height: HEIGHT };
  });
  const place = (own: Label[]) => placeLabels([...taken, ...own]).slice(taken.length);
  // A name that has no room outside its edge goes inside.
  const placed = place(
    place(labels).map((label) => {
      const { centre, direction, width } = label;
      const fits = centre[0] > width / 2 && centre[0] < projection.width - width / 2;
      return fits ? label : { ...label, direction: [-direction[0], -direction[1]] };
    }),
  );
  return boundaries.value.map((boundary, n) => ({ boundary, ...placed[n] }));
});
const paths = computed(() => boundaries.value.map(({ edges }) => edgesPath(edges, projection)));

function select(boundary: DrawnBoundary) {
  selection.select({ edges: edgeNamesOf(boundary) });
  tree.selectBoundary(boundary.name);
}
</script>

<template>
  <g
    v-for="({ boundary, anchor, centre, width }, n) in drawn"
    :key="boundary.name"
    :class="{ selected: tree.selected.node?.boundary === boundary.name }"
    :style="{ color: boundaryColour(edited.preview, boundary.name) }"
  >
    <path class="line" :d="paths[n]" />
    <path :d="`M${anchor}L${centre}`" />
    <g
      class="tag"
      :class="{ live: sketch.tool === 'select' }"
      role="button"
      :aria-label="`Boundary ${boundaryLabel(boundary.name)}`"
      :transform="`translate(${centre})`"
      @pointerdown.stop
      @click="select(boundary)"
    >
      <rect :x="-width / 2" :y="-HEIGHT / 2" :width :height="HEIGHT" :rx="HEIGHT / 2" />
      <text y="4">{{ boundaryLabel(boundary.name) }}</text>
    </g>
  </g>
</template>

<style scoped>
path {
  fill: none;
  stroke: currentColor;
}
.line {
  stroke-width: 2;
  stroke-linejoin: round;
  stroke-linecap: round;
}
.selected .line {
  stroke-width: 3.5;
}
.tag {
  fill: var(--text);
  text-anchor: middle;
}
.live {
  pointer-events: auto;
  cursor: pointer;
}
rect {
  fill: var(--surface);
  stroke: currentColor;
}
.selected rect {
  fill: currentColor;
}
.selected text {
  fill: white;
}
</style>
