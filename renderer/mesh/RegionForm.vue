<script setup lang="ts">
import { computed } from 'vue';
import { MOST_LEVELS } from '../../solver/case/solver-schema.ts';
import type { Amount, Place } from '../../solver/sketch/blocking/amount.ts';
import {
  withRegionBox,
  withRegionLevel,
  type RegionBox,
} from '../../solver/sketch/blocking/regions.ts';
import AmountField from './AmountField.vue';
import { useLayoutStore } from './layout-store.ts';

const { region } = defineProps<{ region: number }>();

const layout = useLayoutStore();
const own = computed(() => layout.regions.find(({ index }) => index === region));

const setLevel = ({ typed }: Amount) =>
  layout.change('refine the region', (document) => withRegionLevel(document, region, typed));

function setBound(box: RegionBox, end: number, axis: number, amount: Amount) {
  const next = box.with(end, box[end].with(axis, amount) as Place) as RegionBox;
  void layout.change('place the region', (document) => withRegionBox(document, region, next));
}
</script>

<template>
  <template v-if="own">
    <section>
      <AmountField
        label="Level"
        help="Each level halves the cells of every block that reaches into the box."
        kind="integer"
        :amount="own.level"
        :limits="{ min: 0, max: MOST_LEVELS }"
        @commit="setLevel"
      />
    </section>
    <section>
      <h3>Box</h3>
      <template v-for="(name, axis) in ['x', 'y']" :key="name">
        <AmountField
          v-for="(word, end) in ['From', 'To']"
          :key="word"
          :label="`${word} ${name}`"
          kind="length"
          :amount="own.box[end][axis]"
          @commit="setBound(own.box, end, axis, $event)"
        />
      </template>
    </section>
  </template>
</template>
