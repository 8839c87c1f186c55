<script setup lang="ts">
import { computed, useTemplateRef, watchPostEffect } from 'vue';
import type { ImportPicture, StrokeKind } from '../../solver/service/import/messages.ts';
import { seriesColour } from '../style/series.ts';
import { shadedImage } from './shaded-image.ts';

const { picture, lengths, isWall, skippedLayers } = defineProps<{
  picture: ImportPicture;
  /** Along each axis. */
  lengths: string[];
  isWall: boolean;
  skippedLayers: string[];
  hidesMarks: boolean;
}>();

const STROKE_NAMES: Partial<Record<StrokeKind, string>> = {
  outline: 'Closed outline',
  open: 'Open curve',
  guide: 'Left out',
  join: 'Block join',
  wall: 'Wall',
  axis: 'Axis',
};
const MOST_PARTS_NAMED = 12;
/** From an edge of the box to its dimension line, in pixels. */
const STAND_OFF = 16;

const strokes = computed(() =>
  picture.strokes
    .filter(({ kind }) => isWall || (kind !== 'wall' && kind !== 'axis'))
    .map((stroke) =>
      skippedLayers.some((layer) => layer === stroke.layer)
        ? { ...stroke, kind: 'guide' as const }
        : stroke,
    ),
);
const kinds = computed(() => new Set(strokes.value.map(({ kind }) => kind)));

const measures = computed(() =>
  picture.measures
    .map(({ from, to }, axis) => {
      const [across, down] = [to[0] - from[0], to[1] - from[1]];
      const half = Math.hypot(across, down) / 2;
      const angle = (180 / Math.PI) * Math.atan2(down, across);
      const place = `translate(${from[0] + across / 2} ${from[1] + down / 2}) rotate(${angle}) translate(0 ${STAND_OFF})`;
      const path = `M${-half} -4v8m0 -4H${half}m0 -4v8`;
      return { half, place, path, isUpright: angle > 89, text: `${'xyz'[axis]}: ${lengths[axis]}` };
    })
    .filter(({ half }) => half > 0),
);

const canvas = useTemplateRef<HTMLCanvasElement>('canvas');
watchPostEffect(() => {
  const image = shadedImage(picture);
  if (!canvas.value || !image) return;
  Object.assign(canvas.value, { width: image.width, height: image.height });
  canvas.value.getContext('2d')?.putImageData(image, 0, 0);
});
</script>

<template>
  <figure>
    <div class="picture">
      <canvas v-if="picture.shading" ref="canvas" />
      <svg role="img" aria-label="Preview" :viewBox="`0 0 ${picture.width} ${picture.height}`">
        <path
          v-for="({ kind, path, part }, index) in strokes"
          :key="index"
          :class="['stroke', kind]"
          :d="path"
          :style="part === undefined ? undefined : { color: seriesColour(part) }"
        />
        <g
          v-for="{ place, path, text, isUpright } in measures"
          :key="text"
          class="measure"
          :transform="place"
        >
          <path :d="path" />
          <text :transform="`translate(0 12) rotate(${isUpright ? 180 : 0})`">{{ text }}</text>
        </g>
        <template v-if="!hidesMarks">
          <circle
            v-for="([x, y], index) in picture.marks"
            :key="index"
            class="mark"
            :cx="x"
            :cy="y"
            r="7"
          />
        </template>
      </svg>
    </div>
    <figcaption class="help">
      <template v-for="kind in kinds" :key="kind">
        <span v-if="STROKE_NAMES[kind]">
          <svg width="18" height="8"><path :class="['stroke', kind]" d="M0 4H18" /></svg>
          {{ STROKE_NAMES[kind] }}
        </span>
      </template>
      <span v-for="(name, part) in picture.parts.slice(0, MOST_PARTS_NAMED)" :key="name">
        <i class="swatch" :style="{ color: seriesColour(part) }" />{{ name }}
      </span>
      <span v-if="picture.marks.length > 0 && !hidesMarks">
        <svg width="12" height="12"><circle class="mark" cx="6" cy="6" r="4.5" /></svg>
        To be mended
      </span>
    </figcaption>
  </figure>
</template>

<style scoped>
.picture {
  display: grid;
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--surface);
}
.picture > * {
  grid-area: 1 / 1;
  width: 100%;
}
.stroke {
  fill: none;
  stroke: currentColor;
  stroke-width: 1.4;
  stroke-linejoin: round;
  stroke-linecap: round;
}
.outline {
  color: var(--accent-text);
  fill: var(--accent-wash);
  fill-rule: evenodd;
}
.open,
.join {
  color: var(--text);
}
.guide,
.mesh {
  color: var(--line-strong);
  stroke-width: 1;
}
.mesh {
  stroke-width: 0.6;
}
.guide {
  stroke-dasharray: 4 3;
}
.boundary,
.wall {
  stroke-width: 2.5;
}
.wall,
.axis {
  color: var(--success);
}
.axis {
  stroke-dasharray: 9 3 1 3;
}
.measure path {
  stroke: var(--line-strong);
}
.measure text {
  fill: var(--muted);
  font-size: var(--text-small);
  text-anchor: middle;
  dominant-baseline: central;
}
.mark {
  fill: none;
  stroke: var(--error);
  stroke-width: 2;
}
figcaption,
figcaption span {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: var(--space-1);
}
figcaption {
  column-gap: var(--space-3);
  margin-top: var(--space-2);
}
</style>
