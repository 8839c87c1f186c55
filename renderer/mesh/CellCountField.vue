<script setup lang="ts">
import { evenCells } from '../../solver/geometry/region.ts';
import type { Amount } from '../../solver/sketch/blocking/amount.ts';
import { divide } from '../../solver/sketch/blocking/layout.ts';
import AmountField from './AmountField.vue';
import { useLayoutStore } from './layout-store.ts';

const { block, axis } = defineProps<{
  label: string;
  block: number;
  axis: number;
  help?: string;
}>();

const layout = useLayoutStore();
const setCells = (cells: Amount) =>
  layout.changeBlocks('set the cells', (blocks) =>
    divide(blocks, block, axis, { ...blocks[block].divisions[axis], cells }),
  );
</script>

<template>
  <AmountField
    :label
    :help
    kind="number"
    :amount="layout.blocks[block].divisions[axis].cells"
    :outcome="evenCells(layout.blocks[block].divisions[axis].cells.value)"
    :limits="{ above: 0 }"
    @commit="setCells"
  />
</template>
