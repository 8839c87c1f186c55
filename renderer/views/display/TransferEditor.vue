<script setup lang="ts">
import { clamp, useElementSize } from '@vueuse/core';
import { computed, shallowRef, useTemplateRef } from 'vue';
import { colourScale, stopsOf, toHex, type ColourStop } from '../../../solver/results/colours.ts';
import {
  DENSEST,
  histogramOf,
  usualOpacity,
  type OpacityCurve,
} from '../../../solver/results/scene/volume.ts';
import ActionButton from '../../controls/ActionButton.vue';
import { pixelOf, useDrag } from '../../mesh/use-drag.ts';
import { useUnitStore } from '../../shell/units.ts';
import { useFieldStore } from '../field-store.ts';
import { useDisplayStore } from './store.ts';

/** In pixels. */
const [INSET, GRAPH, BAR] = [7, 84, 14];
const MOST_POINTS = 32;
const EVEN: OpacityCurve = [
  [0, 0.1],
  [1, 0.1],
];
const PRESETS: Record<string, OpacityCurve | undefined> = {
  Auto: undefined,
  High: [
    [0, 0],
    [1, DENSEST],
  ],
  Low: [
    [0, DENSEST],
    [1, 0],
  ],
  Even: EVEN,
};
const KEY_STEPS: Partial<Record<string, number[]>> = {
  ArrowLeft: [-0.02, 0],
  ArrowRight: [0.02, 0],
  ArrowUp: [0, 0.05],
  ArrowDown: [0, -0.05],
};

const [display, field, units, startDrag] = [
  useDisplayStore(),
  useFieldStore(),
  useUnitStore(),
  useDrag(),
];
const { width } = useElementSize(useTemplateRef<HTMLElement>('frame'));
const span = computed(() => Math.max(width.value - 2 * INSET, 1));
const toPixel = ([share, opacity]: number[]) => [
  INSET + share * span.value,
  INSET + (1 - opacity) * GRAPH,
];
const shareAt = (x: number) => clamp((x - INSET) / span.value, 0, 1);
const toPoint = ([x, y]: number[]): OpacityCurve[number] => [
  shareAt(x),
  clamp(1 - (y - INSET) / GRAPH, 0, 1),
];

const usual = computed(() => {
  const { voxels } = field.panes.main;
  return voxels && field.scale ? usualOpacity(voxels, field.scale) : EVEN;
});
const curve = computed({
  get: () => display.options.volume?.opacity ?? usual.value,
  set: (opacity) => {
    display.set({ volume: { opacity } });
  },
});
const stops = computed({
  get: () => stopsOf(field.colouring.map),
  set: (map) => {
    field.recolour({ map });
  },
});
const chosenStop = shallowRef<number>();

const outline = computed(() => {
  const points = curve.value.toSorted(([a], [b]) => a - b);
  return [[0, points[0][1]], ...points, [1, points[points.length - 1][1]]].map(toPixel).join('L');
});
const bars = computed(() => {
  const { voxels } = field.panes.main;
  const counts = voxels && field.scale ? histogramOf(voxels, field.scale) : [];
  // Most of a volume often has one value.
  const heights = counts.map((count) => Math.log1p(count) / Math.log1p(Math.max(...counts, 1)));
  const corners = heights.flatMap((height, n) =>
    [n, n + 1].map((end) => toPixel([end / heights.length, height])),
  );
  return `M${[toPixel([0, 0]), ...corners, toPixel([1, 0])].join('L')}z`;
});
const ends = computed(() =>
  field.scale?.range.map((end) => units.format(end, field.loaded?.field.kind ?? 'number')),
);

function dragPoint(event: PointerEvent, index: number) {
  startDrag(event, {
    move: (pixel) => (curve.value = curve.value.with(index, toPoint(pixel))),
    end: () => undefined,
  });
}

function addPoint(event: PointerEvent) {
  if (curve.value.length >= MOST_POINTS) return;
  curve.value = [...curve.value, toPoint(pixelOf(event))];
  dragPoint(event, curve.value.length - 1);
}

function removePoint(index: number) {
  if (curve.value.length > 1) curve.value = curve.value.toSpliced(index, 1);
}

function nudgePoint(event: KeyboardEvent, index: number) {
  const by = KEY_STEPS[event.key];
  if (event.key === 'Delete') removePoint(index);
  if (!by) return;
  event.preventDefault();
  const [share, opacity] = curve.value[index].map((own, axis) => clamp(own + by[axis], 0, 1));
  curve.value = curve.value.with(index, [share, opacity]);
}

/** A stop stays between its neighbours, and so keeps its number. */
function dragStop(event: PointerEvent, index: number) {
  const [low, high] = [stops.value[index - 1] as ColourStop | undefined, stops.value.at(index + 1)];
  chosenStop.value = index;
  startDrag(event, {
    move([x]) {
      stops.value = stops.value.with(index, [
        clamp(shareAt(x), low?.[0] ?? 0, high?.[0] ?? 1),
        stops.value[index][1],
      ]);
    },
    end: () => undefined,
  });
}

function addStop(event: PointerEvent) {
  if (stops.value.length >= MOST_POINTS) return;
  const share = shareAt(pixelOf(event)[0]);
  stops.value = [...stops.value, [share, toHex(colourScale(stops.value)(share))]];
  dragStop(
    event,
    stops.value.findIndex(([own]) => own === share),
  );
}

function removeStop(index: number) {
  if (stops.value.length > 2) stops.value = stops.value.toSpliced(index, 1);
  chosenStop.value = undefined;
}

const chosenColour = computed({
  get: () => stops.value.at(chosenStop.value ?? Infinity)?.[1].padStart(7, '#'),
  set(colour = '') {
    stops.value = stops.value.map(([share, hex], n) => [
      share,
      n === chosenStop.value ? colour.slice(1) : hex,
    ]);
  },
});
</script>

<template>
  <div ref="frame">
    <svg
      width="100%"
      :height="2 * INSET + GRAPH + BAR + 12"
      role="group"
      aria-label="Colour and opacity"
    >
      <linearGradient
        id="transfer-colours"
        gradientUnits="userSpaceOnUse"
        :x1="INSET"
        :x2="INSET + span"
      >
        <stop v-for="([share, hex], n) in stops" :key="n" :offset="share" :stop-color="`#${hex}`" />
      </linearGradient>
      <path class="bars" :d="bars" />
      <path class="area" :d="`M${toPixel([0, 0])}L${outline}L${toPixel([1, 0])}z`" />
      <rect
        class="graph"
        aria-label="Opacity"
        :x="INSET"
        :y="INSET"
        :width="span"
        :height="GRAPH"
        @pointerdown="addPoint"
      />
      <path class="curve" :d="`M${outline}`" />
      <circle
        v-for="(point, n) in curve"
        :key="n"
        r="4.5"
        :transform="`translate(${toPixel(point)})`"
        role="button"
        tabindex="0"
        :aria-label="`Opacity point ${n + 1}`"
        @pointerdown="dragPoint($event, n)"
        @dblclick="removePoint(n)"
        @keydown="nudgePoint($event, n)"
      />
      <g :transform="`translate(0 ${2 * INSET + GRAPH})`">
        <rect
          class="ramp"
          aria-label="Colours"
          :x="INSET"
          :width="span"
          :height="BAR"
          rx="2"
          @pointerdown="addStop"
        />
        <path
          v-for="([share, hex], n) in stops"
          :key="n"
          class="stop"
          :class="{ chosen: n === chosenStop }"
          :d="`M${toPixel([share, 0])[0]} ${BAR - 2}l5 6v6h-10v-6z`"
          :fill="`#${hex}`"
          role="button"
          :aria-label="`Colour ${n + 1}`"
          @pointerdown="dragStop($event, n)"
          @dblclick="removeStop(n)"
        />
      </g>
    </svg>
    <p class="ends help figures">
      <span v-for="(end, n) in ends" :key="n">{{ end }}</span>
    </p>
  </div>
  <div class="group">
    <div class="segments">
      <ActionButton
        v-for="(preset, name) in PRESETS"
        :key="name"
        :label="name"
        @click="display.set({ volume: { opacity: preset } })"
      />
    </div>
    <input v-if="chosenColour" v-model="chosenColour" type="color" aria-label="Chosen colour" />
  </div>
  <p class="help">
    Click to add a point or a colour, drag to move it, and double-click to remove it.
  </p>
</template>

<style scoped>
svg {
  display: block;
  touch-action: none;
}
.bars {
  fill: var(--line);
}
.area {
  fill: url(#transfer-colours);
  opacity: 0.55;
}
.graph {
  fill: transparent;
  stroke: var(--line-strong);
  cursor: copy;
}
.curve {
  fill: none;
  stroke: var(--text);
  stroke-width: 1.5;
  pointer-events: none;
}
circle {
  fill: var(--surface);
  stroke: var(--text);
  stroke-width: 1.5;
  cursor: move;
}
.ramp {
  fill: url(#transfer-colours);
  cursor: copy;
}
.stop {
  stroke: var(--line-strong);
  cursor: ew-resize;
}
.chosen {
  stroke: var(--text);
  stroke-width: 2;
}
.ends {
  display: flex;
  justify-content: space-between;
  padding-inline: 7px;
}
input[type='color'] {
  height: var(--control-height);
  padding: 0;
  border: 0;
  background: none;
}
</style>
