<script setup lang="ts">
import { computed, useId } from 'vue';
import { sample, type CurveShape } from '../../solver/geometry/blocking/curve.ts';
import { evenCells } from '../../solver/geometry/region.ts';
import { placeAt, plain, type Amount } from '../../solver/sketch/blocking/amount.ts';
import { bend, cluster, nameSide } from '../../solver/sketch/blocking/edit.ts';
import {
  axisAlong,
  curveOf,
  lengthOf,
  sidesAlong,
  type Clustering,
} from '../../solver/sketch/blocking/layout.ts';
import { useTreeStore } from '../case-tree/store.ts';
import { useCaseStore } from '../case/store.ts';
import ActionButton from '../controls/ActionButton.vue';
import AmountField from './AmountField.vue';
import CellCountField from './CellCountField.vue';
import { useLayoutStore } from './layout-store.ts';
import TypedField from './TypedField.vue';

const { block, side } = defineProps<{ block: number; side: number }>();

/** How much thinner than the others the first cell starts out. */
const FIRST_RATIO = 5;
/** By shape: its label, and the points that it is given to drag. */
const SHAPES: Record<CurveShape, { label: string; points: number }> = {
  arc: { label: 'Arc', points: 1 },
  spline: { label: 'Spline', points: 3 },
  polyline: { label: 'Polyline', points: 3 },
};

const [id, edited, tree, layout] = [useId(), useCaseStore(), useTreeStore(), useLayoutStore()];
const own = computed(() => layout.blocks[block]);
const boundary = computed(() => own.value.sides[side].boundary);
const clustering = computed(() => own.value.divisions[side >> 1].ends[side & 1]);

const rename = (name: string) =>
  layout.changeBlocks('name the side', (blocks) =>
    nameSide(blocks, { block, side }, name || undefined),
  );

const crowd = (wanted?: Clustering) =>
  layout.changeBlocks('cluster the cells', (blocks) => cluster(blocks, { block, side }, wanted));

function firstAmount(by: Clustering['by']): Amount {
  if (by === 'ratio') return plain(FIRST_RATIO);
  const axis = side >> 1;
  const mean =
    lengthOf(own.value, sidesAlong(axis)[0]) / evenCells(own.value.divisions[axis].cells.value);
  return plain(Number((mean / FIRST_RATIO).toPrecision(1)));
}

const clusteredBy = computed({
  get: () => clustering.value?.by ?? '',
  set: (by) => void crowd(by ? { by, amount: firstAmount(by) } : undefined),
});

const shape = computed({
  get: () => own.value.sides[side].curve?.shape ?? '',
  set: (wanted) =>
    void layout.changeBlocks('shape the side', (blocks) => {
      if (!wanted) return bend(blocks, { block, side }, undefined);
      const kept = blocks[block].sides[side].curve?.through ?? [];
      const fresh = sample(curveOf(blocks[block], side), SHAPES[wanted].points + 1).slice(1, -1);
      const through = wanted !== 'arc' && kept.length > 1 ? kept : fresh.map(placeAt);
      return bend(blocks, { block, side }, { shape: wanted, through });
    }),
});
</script>

<template>
  <section>
    <TypedField
      label="Boundary"
      :text="boundary ?? ''"
      placeholder="Joined"
      :suggestions="Object.keys(edited.document.boundaries ?? {})"
      help="A new name starts as a wall. On a join, a name makes a thin wall."
      :take="rename"
    />
    <ActionButton
      v-if="boundary !== undefined"
      class="whole"
      label="Set its condition"
      look="outlined"
      @click="tree.selectBoundary(boundary)"
    />
  </section>
  <section>
    <h3>Cells</h3>
    <CellCountField label="Along this side" :block :axis="axisAlong(side)" />
    <CellCountField label="Away from it" :block :axis="side >> 1" />
    <label :for="`${id}-clustering`">Clustering</label>
    <select :id="`${id}-clustering`" v-model="clusteredBy">
      <option value="">None</option>
      <option value="ratio">By ratio</option>
      <option value="firstCell">By first cell</option>
    </select>
    <AmountField
      v-if="clustering?.by === 'ratio'"
      label="Ratio"
      help="The largest cell over the one at this side."
      kind="number"
      :amount="clustering.amount"
      :limits="{ min: 1, max: 1e6 }"
      @commit="crowd({ by: 'ratio', amount: $event })"
    />
    <AmountField
      v-else-if="clustering"
      label="First cell"
      help="The thickness of the cell at this side, at most."
      kind="length"
      :amount="clustering.amount"
      :limits="{ above: 0 }"
      @commit="crowd({ by: 'firstCell', amount: $event })"
    />
  </section>
  <section>
    <h3>Curve</h3>
    <label :for="`${id}-shape`">Shape</label>
    <select :id="`${id}-shape`" v-model="shape">
      <option value="">Straight</option>
      <option v-for="({ label }, value) in SHAPES" :key="value" :value>{{ label }}</option>
    </select>
    <p class="help">Drag the round handles in the view to bend it.</p>
  </section>
</template>
