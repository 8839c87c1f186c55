<script setup lang="ts">
import { computed } from 'vue';
import type { Point } from '../../solver/geometry/barrier.ts';
import { movedTo, placeAt, pointOf, type Place } from '../../solver/sketch/blocking/amount.ts';
import { bend, moveCorner } from '../../solver/sketch/blocking/edit.ts';
import { curveOf, type Block, type SideOf } from '../../solver/sketch/blocking/layout.ts';
import type { Projection } from '../views/camera.ts';
import { usePointText } from '../views/use-point-text.ts';
import DragHandle from './DragHandle.vue';
import { useLayoutStore } from './layout-store.ts';
import { snapped } from './snapping.ts';
import { useDrag } from './use-drag.ts';

const { projection } = defineProps<{ projection: Projection }>();

/** A curve with more points was fitted to a drawing, and they would hide it. */
const MOST_CURVE_HANDLES = 40;

const [layout, startDrag, pointText] = [useLayoutStore(), useDrag(), usePointText()];
const keyOf = (place: Place) => pointOf(place).map(Math.fround).join();

/** One for all the corners that lie at a point. */
const corners = computed(() => {
  const all = layout.blocks.flatMap((own, block) =>
    own.corners.map((place, corner) => ({ place, block, corner })),
  );
  return [...new Map(all.toReversed().map((own) => [keyOf(own.place), own])).values()];
});

const selectedKey = computed(() => {
  const own = layout.selection;
  return own?.kind === 'corner' && keyOf(layout.blocks[own.block].corners[own.corner]);
});

/** A straight side has one in its middle, which bends it into an arc. */
function bendOf(blocks: Block[], { block, side }: SideOf) {
  const middle = placeAt(curveOf(blocks[block], side)(0.5));
  return blocks[block].sides[side].curve ?? { shape: 'arc' as const, through: [middle] };
}

const curvePoints = computed(() => {
  const own = layout.selection;
  if (own?.kind !== 'side') return [];
  const { through } = bendOf(layout.blocks, own);
  return through.length > MOST_CURVE_HANDLES ? [] : through.map((place) => ({ place, side: own }));
});

function drag(event: PointerEvent, from: Place, edit: (blocks: Block[], to: Place) => Block[]) {
  const { blocks } = layout.saved;
  const targets = corners.value.map(({ place }) => place).filter((at) => keyOf(at) !== keyOf(from));
  let to = from;
  startDrag(event, {
    move(pixel, isFree) {
      to = isFree
        ? movedTo(from, projection.toWorld(pixel))
        : snapped(pixel, from, targets, projection);
      layout.draft = { blocks: edit(blocks, to) };
    },
    end: () => void layout.changeBlocks('move the point', (current) => edit(current, to)),
  });
}

function dragCorner(event: PointerEvent, { place, block, corner }: (typeof corners.value)[number]) {
  layout.selection = { kind: 'corner', block, corner };
  drag(event, place, (blocks, to) => moveCorner(blocks, pointOf(place), to));
}

function dragCurve(event: PointerEvent, point: number) {
  const { place, side } = curvePoints.value[point];
  drag(event, place, (blocks, to) => {
    const curve = bendOf(blocks, side);
    return bend(blocks, side, { ...curve, through: curve.through.with(point, to) });
  });
}

const onScreen = (place: Place): Point => projection.toScreen(pointOf(place));
</script>

<template>
  <DragHandle
    v-for="own in corners"
    :key="`${own.block} ${own.corner}`"
    :pixel="onScreen(own.place)"
    :label="`Corner at ${pointText(pointOf(own.place))}`"
    :is-selected="keyOf(own.place) === selectedKey"
    @pointerdown="dragCorner($event, own)"
  />
  <DragHandle
    v-for="({ place }, point) in curvePoints"
    :key="point"
    :pixel="onScreen(place)"
    label="Drag to bend the side"
    is-round
    @pointerdown="dragCurve($event, point)"
  />
</template>
