<script setup lang="ts">
import { computed } from 'vue';
import { counted, formatCount, formatNumber } from '../../solver/case/display.ts';
import { REASONS } from '../../solver/results/scene/reasons.ts';
import FactList from '../controls/FactList.vue';
import { useUnitStore } from '../shell/units.ts';
import { useBlockStore } from './store.ts';
import { cellsOf, isLeaf, nameOf, type BlockNode } from './tree.ts';

const { node } = defineProps<{ node: BlockNode }>();

const DIRECTIONS = ['i', 'j', 'k'];

const [blocks, units] = [useBlockStore(), useUnitStore()];
const block = computed(() => (isLeaf(node) ? node.blocks[0] : undefined));
const details = computed(() => block.value && blocks.inspected?.details);

function lengthsText(lengths: number[], joint: string) {
  const { symbol, factor } = units.unitFor('length', ...lengths);
  const texts = lengths.map((length) => formatNumber(length / factor, 3));
  return `${(joint === ' × ' ? texts : [...new Set(texts)]).join(joint)} ${symbol}`;
}

const facts = computed(() => {
  if (!block.value)
    return [
      { label: 'Blocks', text: formatCount(node.blocks.length) },
      { label: 'Cells', text: formatCount(cellsOf(node.blocks)) },
    ];
  const { levels, cells, activeCells, note } = block.value;
  const { bounds, cellSizes = [] } = details.value ?? {};
  const inGas = activeCells < cells.reduce((a, b) => a * b) ? `, ${activeCells} in the gas` : '';
  const sides = cells.map((_, axis) => (bounds ? bounds.max[axis] - bounds.min[axis] : NaN));
  const indicator = note?.indicator === undefined ? [] : [note.indicator, note.threshold ?? NaN];
  return [
    { label: 'Level', text: new Set(levels).size > 1 ? levels.join(', ') : String(levels[0]) },
    { label: 'Cells', text: cells.join(' × ') + inGas },
    { label: 'Size', text: lengthsText(sides, ' × ') },
    ...cellSizes.map((sizes, axis) => ({
      label: `Cells along ${DIRECTIONS[axis]}`,
      text: lengthsText(sizes, ' to '),
    })),
    ...indicator.map((value, n) => ({
      label: [note?.isInherited ? "Its parent's indicator" : 'Indicator', 'Threshold'][n],
      text: formatNumber(value, 3),
    })),
    ...(note ? [{ label: 'Owner', text: `Thread ${note.owner + 1}` }] : []),
  ];
});
</script>

<template>
  <section aria-label="Picked block's facts">
    <strong>{{ nameOf(node) }}</strong>
    <p v-if="block" class="muted">
      {{
        block.note
          ? REASONS[block.note.reason].text
          : 'This run has not noted why it has its level.'
      }}
    </p>
    <p v-else-if="node.level !== undefined" class="muted">
      Of level {{ node.level }}, and split into {{ counted(node.children.length, 'block') }}.
    </p>
    <FactList :facts />
    <dl v-if="details" aria-label="Neighbours">
      <div v-for="({ blocks: ids, boundary }, side) in details.sides" :key="side">
        <dt class="muted">{{ side & 1 ? 'High' : 'Low' }} {{ DIRECTIONS[side >> 1] }} side</dt>
        <dd>
          <button
            v-for="id in ids"
            :key="id"
            type="button"
            :aria-label="`Go to block ${id}`"
            @click="blocks.pick(id)"
          >
            {{ id }}
          </button>
          {{ ids.length > 0 ? '' : (boundary ?? 'periodic') }}
        </dd>
      </div>
    </dl>
  </section>
</template>

<style scoped>
section {
  font-size: var(--text-small);
}
strong {
  font-size: var(--text-body);
}
p {
  margin-bottom: var(--space-1);
}
dl div {
  display: flex;
  justify-content: space-between;
  line-height: 1.6;
}
button {
  margin-left: var(--space-2);
  color: var(--accent-text);
  text-decoration: underline;
}
</style>
