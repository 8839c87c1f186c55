<script setup lang="ts">
import { computed, shallowRef } from 'vue';
import { addBlock } from '../../solver/sketch/blocking/edit.ts';
import {
  allSides,
  meetingsIn,
  outlineOf,
  pathOf,
  type SideOf,
} from '../../solver/sketch/blocking/layout.ts';
import type { Projection } from '../views/camera.ts';
import { useLayoutStore } from './layout-store.ts';
import { pathOnScreen } from './snapping.ts';

const { projection } = defineProps<{ projection: Projection }>();

const layout = useLayoutStore();
const hovered = shallowRef<SideOf>();

const freeSides = computed(() => {
  const meetingOf = meetingsIn(layout.blocks);
  return allSides(layout.blocks).filter((side) => !meetingOf(side));
});

const ghost = computed(() => {
  const side = freeSides.value.find((free) => free === hovered.value);
  return side && outlineOf(addBlock(layout.blocks, side)[layout.blocks.length]);
});

const add = (side: SideOf) =>
  layout.changeBlocks('add a block', (blocks) => addBlock(blocks, side));
</script>

<template>
  <path v-if="ghost" class="ghost" :d="`${pathOnScreen(ghost, projection)}Z`" />
  <path
    v-for="free in freeSides"
    :key="`${free.block} ${free.side}`"
    class="reach"
    :d="pathOnScreen(pathOf(layout.blocks[free.block], free.side), projection)"
    @pointermove="hovered = free"
    @pointerleave="hovered = undefined"
    @click="add(free)"
  />
</template>

<style scoped>
.ghost {
  fill: var(--accent);
  fill-opacity: 0.14;
  stroke: var(--accent-text);
  stroke-width: 1.5;
  stroke-dasharray: 6 3;
  pointer-events: none;
}
.reach {
  fill: none;
  stroke: var(--accent);
  stroke-width: 16;
  stroke-opacity: 0.1;
  cursor: copy;
}
</style>
