<script setup lang="ts">
import { ChevronRight } from '@lucide/vue';
import { useVirtualList } from '@vueuse/core';
import { computed, nextTick, watch } from 'vue';
import { counted } from '../../solver/case/display.ts';
import { cssColour, levelColour } from '../../solver/results/colours.ts';
import { useBlockStore } from './store.ts';
import { isLeaf, nameOf, rowsOf, type BlockNode } from './tree.ts';

const ROW_HEIGHT = 22;

const blocks = useBlockStore();
const rows = computed(() => rowsOf(blocks.tree?.tops ?? [], blocks.open));
const { list, containerProps, wrapperProps, scrollTo } = useVirtualList(rows, {
  itemHeight: ROW_HEIGHT,
});
const position = computed(() => rows.value.findIndex(({ node }) => node === blocks.selected));

watch(
  () => blocks.selectedKey,
  async () => {
    await nextTick();
    const { scrollTop = 0, clientHeight = 0 } = containerProps.ref.value ?? {};
    const top = position.value * ROW_HEIGHT - scrollTop;
    if (position.value >= 0 && (top < 0 || top > clientHeight - ROW_HEIGHT))
      scrollTo(Math.max(position.value - Math.floor(clientHeight / ROW_HEIGHT / 2), 0));
  },
);

const toggle = ({ key }: BlockNode) => {
  blocks.setOpen(key, !blocks.open.has(key));
};

function step(by: number) {
  blocks.selectedKey =
    rows.value[Math.min(Math.max(position.value + by, 0), rows.value.length - 1)].node.key;
}

function close() {
  const node = blocks.selected;
  if (node && blocks.open.has(node.key)) toggle(node);
  else if (node?.parent) blocks.selectedKey = node.parent.key;
}
</script>

<template>
  <div
    v-bind="containerProps"
    class="tree"
    role="tree"
    aria-label="Block tree"
    tabindex="0"
    @keydown.down.prevent="step(1)"
    @keydown.up.prevent="step(-1)"
    @keydown.left.prevent="close"
    @keydown.right.prevent="blocks.selectedKey && blocks.setOpen(blocks.selectedKey, true)"
  >
    <div v-bind="wrapperProps">
      <div
        v-for="{ data: { node, depth } } in list"
        :key="node.key"
        class="item"
        role="treeitem"
        :aria-level="depth + 1"
        :aria-selected="node.key === blocks.selectedKey"
        :aria-expanded="isLeaf(node) ? undefined : blocks.open.has(node.key)"
        :style="{ height: `${ROW_HEIGHT}px`, paddingLeft: `${4 + 12 * depth}px` }"
        @click="blocks.selectedKey = node.key"
        @dblclick="toggle(node)"
      >
        <ChevronRight class="arrow muted" @click.stop="toggle(node)" @dblclick.stop />
        <span
          v-if="node.level !== undefined"
          class="swatch"
          :style="{ color: cssColour(levelColour(node.level)) }"
        />
        <span class="clipped spacer">{{ nameOf(node) }}</span>
        <span
          v-if="!isLeaf(node)"
          class="help figures"
          :title="counted(node.blocks.length, 'block')"
          >{{ node.blocks.length }}</span
        >
      </div>
    </div>
  </div>
</template>

<style scoped>
.item {
  display: flex;
  align-items: center;
  gap: var(--space-1);
  padding-right: var(--space-2);
  cursor: pointer;
  user-select: none;
}
.item:hover {
  background: var(--hover);
}
.item[aria-selected='true'] {
  background: var(--accent-wash);
  color: var(--accent-text);
}
.item:not([aria-expanded]) .arrow {
  visibility: hidden;
}
.item[aria-expanded='true'] .arrow {
  rotate: 90deg;
}
</style>
