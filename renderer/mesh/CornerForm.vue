<script setup lang="ts">
import { pointOf, type Amount, type Place } from '../../solver/sketch/blocking/amount.ts';
import { moveCorner } from '../../solver/sketch/blocking/edit.ts';
import AmountField from './AmountField.vue';
import { useLayoutStore } from './layout-store.ts';

const { block, corner } = defineProps<{ block: number; corner: number }>();

const layout = useLayoutStore();
const move = (axis: number, amount: Amount) =>
  layout.changeBlocks('move the corner', (blocks) => {
    const from = blocks[block].corners[corner];
    return moveCorner(blocks, pointOf(from), from.with(axis, amount) as Place);
  });
</script>

<template>
  <section>
    <AmountField
      v-for="(amount, axis) in layout.blocks[block].corners[corner]"
      :key="axis"
      :label="'xy'[axis]"
      kind="length"
      :amount
      @commit="move(axis, $event)"
    />
    <p class="help">
      Every block with a corner here follows. A dragged corner snaps to the others, unless Alt is
      held.
    </p>
  </section>
</template>
