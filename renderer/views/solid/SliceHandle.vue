<script setup lang="ts">
import { clamp } from '@vueuse/core';
import { computed } from 'vue';
import { triple } from '../../../solver/geometry/region.ts';
import { middleOf, type Orbit } from '../../../solver/results/scene/orbit.ts';
import type { Bounds } from '../../../solver/results/solid/shapes.ts';
import { AXES } from '../../../solver/results/scene/orbit.ts';
import { useDrag } from '../../mesh/use-drag.ts';
import { useSolidStore } from './store.ts';

const { orbit, bounds } = defineProps<{ orbit: Orbit; bounds: Bounds }>();

/** A normal that is this foreshortened points at the eye, and cannot be dragged along. */
const LEAST_SHARE = 0.15;

const [solid, startDrag] = [useSolidStore(), useDrag()];
const axis = computed(() => AXES.indexOf(solid.normal));
const within = (place: number) => clamp(place, bounds.min[axis.value], bounds.max[axis.value]);
const position = computed(() => within(solid.plane.position ?? middleOf(bounds)[axis.value]));

const corners = computed(() => {
  const across = [0, 1, 2].filter((other) => other !== axis.value);
  return [
    [0, 0],
    [1, 0],
    [1, 1],
    [0, 1],
  ].map((ends) =>
    orbit.toScreen(
      triple((n) =>
        n === axis.value ? position.value : (ends[across.indexOf(n)] ? bounds.max : bounds.min)[n],
      ),
    ),
  );
});
/** On the middle of the plane's highest edge. */
const grip = computed(() => {
  const middles = corners.value.map((from, n) =>
    from.map((at, a) => (at + corners.value[(n + 1) % 4][a]) / 2),
  );
  const [x, y] = middles.reduce((highest, other) => (other[1] < highest[1] ? other : highest));
  return [clamp(x, 14, orbit.width - 14), clamp(y, 14, orbit.height - 14)];
});
/** Of a unit along the normal, in units on the screen. */
const direction = computed(() => [orbit.right[axis.value], -orbit.up[axis.value]]);

function grab(event: PointerEvent) {
  const [from, [dx, dy], { zoom }] = [position.value, direction.value, orbit];
  const { left = 0, top = 0 } =
    (event.currentTarget as Element).closest('svg')?.getBoundingClientRect() ?? {};
  const start = [event.clientX - left, event.clientY - top];
  startDrag(event, {
    move([x, y]) {
      solid.moveSlice(
        within(from + ((x - start[0]) * dx + (y - start[1]) * dy) / (dx * dx + dy * dy) / zoom),
      );
    },
    end: () => undefined,
  });
}
</script>

<template>
  <g v-if="Math.hypot(...direction) > LEAST_SHARE" class="handle">
    <path class="frame" :d="`M${corners.join('L')}z`" />
    <g
      class="grip"
      role="button"
      aria-label="Slice handle"
      :transform="`translate(${grip}) rotate(${(Math.atan2(direction[1], direction[0]) * 180) / Math.PI})`"
      @pointerdown="grab"
    >
      <title>Drag to move the slice</title>
      <circle r="10" />
      <path d="M-6 0H6M-3 -3L-6 0L-3 3M3 -3L6 0L3 3" />
    </g>
  </g>
</template>

<style scoped>
path {
  fill: none;
  stroke: var(--accent-text);
  stroke-linecap: round;
  stroke-linejoin: round;
}
.frame {
  stroke-dasharray: 4 4;
  opacity: 0;
  pointer-events: none;
}
.handle:hover .frame {
  opacity: 1;
}
.grip {
  cursor: move;
  stroke-width: 1.5;
}
circle {
  fill: var(--raised);
  stroke: var(--accent-text);
}
.grip:hover circle {
  fill: var(--accent-wash);
}
</style>
