<script setup lang="ts">
import { ChevronRight } from '@lucide/vue';
import { computed } from 'vue';
import { pointOf } from '../../solver/sketch/blocking/amount.ts';
import { usePointText } from '../views/use-point-text.ts';
import CellCountField from './CellCountField.vue';
import { useLayoutStore } from './layout-store.ts';
import TypedField from './TypedField.vue';
import { SIDE_LABELS } from './wording.ts';

const { block } = defineProps<{ block: number }>();

const layout = useLayoutStore();
const own = computed(() => layout.blocks[block]);

const pointText = usePointText();
const parts = computed(() => ({
  Sides: own.value.sides.map(({ boundary = 'Joined' }, side) => ({
    label: SIDE_LABELS[side],
    note: own.value.divisions[side >> 1].ends[side & 1] ? `${boundary}, clustered` : boundary,
    selection: { kind: 'side' as const, block, side },
  })),
  Corners: own.value.corners.map((place, corner) => ({
    label: String(corner + 1),
    note: pointText(pointOf(place)),
    selection: { kind: 'corner' as const, block, corner },
  })),
}));

const rename = (name: string) =>
  layout.changeBlocks('name the block', (blocks) =>
    blocks.with(block, { ...blocks[block], name: name || undefined }),
  );
</script>

<template>
  <section>
    <TypedField label="Name" :text="own.name ?? ''" placeholder="Not set" :take="rename" />
  </section>
  <section>
    <h3>Cells</h3>
    <CellCountField label="Cells along i" :block :axis="0" />
    <CellCountField
      label="Cells along j"
      :block
      :axis="1"
      help="Rounded to an even number, at least 4. Joined blocks follow."
    />
  </section>
  <section v-for="(links, heading) in parts" :key="heading">
    <h3>{{ heading }}</h3>
    <ul class="whole">
      <li v-for="{ label, note, selection } in links" :key="label">
        <button type="button" @click="layout.selection = selection">
          {{ label }}
          <span class="spacer clipped muted">{{ note }}</span>
          <ChevronRight class="muted" />
        </button>
      </li>
    </ul>
  </section>
</template>

<style scoped>
ul {
  margin: 0 calc(-1 * var(--space-2));
}
button {
  display: flex;
  align-items: center;
  gap: var(--space-2);
  width: 100%;
  height: var(--control-height);
  padding: 0 var(--space-2);
  border-radius: var(--radius);
}
button:hover {
  background: var(--hover);
}
.spacer {
  text-align: right;
}
</style>
