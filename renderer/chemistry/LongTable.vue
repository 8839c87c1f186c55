<script setup lang="ts" generic="Row">
import { useVirtualList } from '@vueuse/core';
import { computed, watch } from 'vue';
import EmptyState from '../controls/EmptyState.vue';
import type { Column } from './mechanism-columns.ts';

const { rows, columns } = defineProps<{ label: string; rows: Row[]; columns: Column<Row>[] }>();
const picked = defineModel<Row>();

/** In pixels. */
const ROW_HEIGHT = 24;
const STEPS: Partial<Record<string, number>> = {
  ...{ ArrowDown: 1, ArrowUp: -1, PageDown: 15, PageUp: -15 },
  ...{ End: Infinity, Home: -Infinity },
};

const { list, containerProps, wrapperProps, scrollTo } = useVirtualList(
  computed(() => rows),
  { itemHeight: ROW_HEIGHT },
);
const tracks = computed(() => ({
  gridTemplateColumns: columns.map(({ width }) => width).join(' '),
}));

watch(
  () => rows,
  (now) => {
    scrollTo(0);
    picked.value = now.at(0);
  },
  { immediate: true },
);

function onKey(event: KeyboardEvent) {
  const [step, box] = [STEPS[event.key], containerProps.ref.value];
  if (!step || !box) return;
  event.preventDefault();
  const from = rows.findIndex((row) => row === picked.value);
  const index = Math.max(0, Math.min(from + step, rows.length - 1));
  picked.value = rows.at(index);
  const top = index * ROW_HEIGHT;
  box.scrollTop = Math.min(Math.max(box.scrollTop, top + ROW_HEIGHT - box.clientHeight), top);
}
</script>

<template>
  <div class="table" role="grid" :aria-label="label" :aria-rowcount="rows.length + 1">
    <div class="row head" role="row" :style="tracks">
      <span
        v-for="{ heading, unit, isNumeric } in columns"
        :key="heading"
        role="columnheader"
        class="clipped"
        :class="{ numeric: isNumeric }"
      >
        {{ heading }}<span v-if="unit" class="unit">, {{ unit }}</span>
      </span>
    </div>
    <div v-bind="containerProps" class="body" tabindex="0" @keydown="onKey">
      <div v-bind="wrapperProps">
        <div
          v-for="{ data, index } in list"
          :key="index"
          class="row"
          role="row"
          :aria-rowindex="index + 2"
          :aria-selected="rows[index] === picked"
          :style="{ ...tracks, height: `${ROW_HEIGHT}px` }"
          @click="picked = rows[index]"
        >
          <span
            v-for="{ heading, text, isNumeric } in columns"
            :key="heading"
            role="gridcell"
            class="clipped"
            :class="{ 'numeric figures': isNumeric }"
            >{{ text(data) }}</span
          >
        </div>
      </div>
      <EmptyState v-if="rows.length === 0" title="None"><slot /></EmptyState>
    </div>
  </div>
</template>

<style scoped>
.table {
  display: grid;
  grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
  min-height: 0;
}
.head,
.body {
  overflow: hidden;
  scrollbar-gutter: stable;
}
.row {
  display: grid;
  align-items: center;
  gap: var(--space-3);
  padding: 0 var(--space-2) 0 var(--space-3);
}
.head {
  height: 28px;
  border-bottom: 1px solid var(--line);
  color: var(--muted);
  font-size: var(--text-small);
  font-weight: 600;
}
.unit {
  font-weight: 400;
}
.numeric {
  text-align: right;
}
.body .row:hover {
  background: var(--hover);
  cursor: pointer;
}
.body .row[aria-selected='true'] {
  background: var(--accent-wash);
}
</style>
