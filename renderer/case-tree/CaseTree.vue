<script setup lang="ts">
import { ChevronDown, ChevronRight } from '@lucide/vue';
import { useTemplateRef, watch } from 'vue';
import { useCaseStore } from '../case/store.ts';
import ProblemBadge from '../problems/ProblemBadge.vue';
import { boundaryColour } from '../views/boundary-colours.ts';
import { rowIcons } from './icons.ts';
import type { TreeRow } from './rows.ts';
import { useTreeStore } from './store.ts';

const [tree, edited] = [useTreeStore(), useCaseStore()];
const list = useTemplateRef<HTMLElement>('list');

const { isOpen } = tree;

/** The keys of the ARIA tree pattern. */
function onKey(event: KeyboardEvent) {
  const { selected: row, visibleRows: rows } = tree;
  const index = rows.findIndex(({ id }) => id === row.id);
  const targets: Record<string, TreeRow | undefined> = {
    ArrowUp: rows[index - 1],
    ArrowDown: rows[index + 1],
    ArrowLeft: tree.rowById(row.parentId),
    ArrowRight: row.hasChildren ? rows[index + 1] : undefined,
    Home: rows[0],
    End: rows.at(-1),
  };
  if (!(event.key in targets)) return;
  event.preventDefault();
  if (row.hasChildren && event.key === (isOpen(row) ? 'ArrowLeft' : 'ArrowRight'))
    tree.toggle(row.id);
  else tree.select(targets[event.key]);
}

watch(
  () => tree.selected.id,
  () => {
    const item = list.value?.querySelector<HTMLElement>('[aria-selected="true"]');
    item?.scrollIntoView({ block: 'nearest' });
    if (list.value?.contains(document.activeElement)) item?.focus();
  },
  { flush: 'post' },
);
</script>

<template>
  <nav class="panel" aria-label="Case tree">
    <header class="bar">
      <h3 class="clipped">{{ edited.view?.title || 'Case' }}</h3>
    </header>
    <ul ref="list" class="scrolling" role="tree" aria-label="Case" @keydown="onKey">
      <li
        v-for="row in tree.visibleRows"
        :key="row.id"
        role="treeitem"
        :aria-level="row.depth + 1"
        :aria-selected="row.id === tree.selected.id"
        :aria-expanded="row.hasChildren ? isOpen(row) : undefined"
        :tabindex="row.id === tree.selected.id ? 0 : -1"
        :style="{ '--depth': row.depth }"
        @click="tree.select(row)"
        @dblclick="tree.toggle(row.id)"
      >
        <span class="lead muted" @dblclick.stop>
          <component
            :is="isOpen(row) ? ChevronDown : ChevronRight"
            v-if="row.hasChildren"
            @click="tree.toggle(row.id)"
          />
          <span
            v-else-if="row.node?.boundary"
            class="swatch"
            :style="{ color: boundaryColour(edited.preview, row.node.boundary) }"
          />
        </span>
        <component :is="rowIcons[row.id]" v-if="rowIcons[row.id]" class="icon" />
        <span class="label clipped">{{ row.label }}</span>
        <span class="note help clipped" :title="row.note">{{ row.note }}</span>
        <ProblemBadge :problems="row.problems" />
      </li>
    </ul>
  </nav>
</template>

<style scoped>
.panel {
  background: var(--chrome);
}
.bar {
  padding-left: var(--space-3);
}
ul {
  padding: var(--space-1);
}
li {
  display: flex;
  align-items: center;
  gap: var(--space-1);
  height: var(--control-height);
  padding: 0 var(--space-2) 0 calc(2px + var(--depth) * 21px);
  border-radius: var(--radius);
  cursor: default;
  user-select: none;
}
li:hover {
  background: var(--hover);
}
li[aria-level='1'] .label {
  font-weight: 500;
}
li[aria-selected='true'] {
  background: var(--accent-wash);
  color: var(--accent-text);
}
.lead {
  display: grid;
  flex: none;
  place-items: center;
  width: 16px;
}
.icon {
  margin-right: 2px;
  opacity: 0.7;
}
.note {
  flex: 1;
  padding-left: var(--space-1);
  text-align: right;
}
</style>
