<script setup lang="ts">
import { X } from '@lucide/vue';
import { computed, nextTick, useTemplateRef } from 'vue';
import {
  LONGEST,
  type OfferedFigure,
  type ReportChoice,
} from '../../solver/results/report/choice.ts';
import ActionButton from '../controls/ActionButton.vue';
import OrderButtons from './OrderButtons.vue';

type Entry = ReportChoice['figures'][number];

const { offered } = defineProps<{ offered: OfferedFigure[] }>();
const figures = defineModel<Entry[]>({ required: true });
const list = useTemplateRef<HTMLElement>('list');

const known = computed(() => new Map(offered.map((figure) => [figure.id, figure])));
const labelOf = (id: string) => known.value.get(id)?.label ?? id;
const included = computed(() => figures.value.filter(({ isIncluded }) => isIncluded));
const others = computed(() => figures.value.filter(({ isIncluded }) => !isIncluded));

const addable = computed(() => {
  const left = offered.filter(({ id }) => others.value.some((other) => other.id === id));
  const isView = ({ id }: OfferedFigure) => id.startsWith('view:');
  const groups = { 'Saved views': left.filter(isView), Fields: left.filter((one) => !isView(one)) };
  return Object.entries(groups).filter(([, group]) => group.length > 0);
});

function change(id: string, changes: Partial<Entry>) {
  figures.value = figures.value.map((entry) =>
    entry.id === id ? { ...entry, ...changes } : entry,
  );
}

function move(from: number, to: number) {
  const rest = included.value.toSpliced(from, 1);
  figures.value = [...rest.toSpliced(to, 0, included.value[from]), ...others.value];
}

async function add(event: Event) {
  const select = event.target as HTMLSelectElement;
  const isAdded = ({ id }: Entry) => id === select.value;
  const added = others.value.filter(isAdded).map((entry) => ({ ...entry, isIncluded: true }));
  figures.value = [...included.value, ...added, ...others.value.filter((one) => !isAdded(one))];
  select.value = '';
  await nextTick();
  list.value?.lastElementChild?.querySelector('input')?.focus();
}
</script>

<template>
  <div class="figure-list">
    <ul ref="list" class="scrolling" aria-label="Figures of the report">
      <li v-for="({ id, caption }, index) in included" :key="id">
        <strong class="clipped">{{ labelOf(id) }}</strong>
        <OrderButtons
          :name="labelOf(id)"
          :index
          :count="included.length"
          @move="move(index, $event)"
        />
        <ActionButton
          :label="`Remove ${labelOf(id)}`"
          :icon="X"
          is-compact
          @click="change(id, { isIncluded: false })"
        />
        <input
          type="text"
          :aria-label="`Caption of ${labelOf(id)}`"
          :placeholder="`Caption: ${known.get(id)?.caption}`"
          :maxlength="LONGEST.caption"
          :value="caption"
          @input="change(id, { caption: ($event.target as HTMLInputElement).value })"
        />
      </li>
      <li v-if="included.length === 0" class="muted">Add a field or a saved view below.</li>
    </ul>
    <select aria-label="Add a figure" :disabled="addable.length === 0" @change="add">
      <option value="" selected hidden>Add a figure…</option>
      <optgroup v-for="[heading, group] in addable" :key="heading" :label="heading">
        <option v-for="{ id, label } in group" :key="id" :value="id">{{ label }}</option>
      </optgroup>
    </select>
  </div>
</template>

<style scoped>
.figure-list {
  display: flex;
  flex-direction: column;
}
li {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto auto auto;
  align-items: center;
  padding: 2px var(--space-2) var(--space-2);
  border-bottom: 1px solid var(--line);
}
li.muted {
  padding: var(--space-3);
  border: 0;
}
input {
  grid-column: 1 / -1;
}
select {
  flex: none;
  margin: var(--space-2);
}
</style>
