<script setup lang="ts">
import { computed } from 'vue';
import type { Preview } from '../../../solver/service/messages.ts';
import { useTreeStore } from '../../case-tree/store.ts';
import { boundaryColour } from '../boundary-colours.ts';

const { preview } = defineProps<{ preview: Preview }>();

const tree = useTreeStore();
const drawn = computed(() =>
  preview.boundaries.filter(({ name }) =>
    preview.shell?.boundaries.some((surface) => surface.name === name),
  ),
);
</script>

<template>
  <ul aria-label="Boundary colours">
    <li v-for="{ name } in drawn" :key="name">
      <button
        type="button"
        :aria-label="`Boundary ${tree.boundaryLabel(name)}`"
        :aria-pressed="tree.selected.node?.boundary === name"
        @click="tree.selectBoundary(name)"
      >
        <span class="swatch" :style="{ color: boundaryColour(preview, name) }" />
        {{ tree.boundaryLabel(name) }}
      </button>
    </li>
  </ul>
</template>

<style scoped>
ul {
  margin-left: calc(-1 * var(--space-2));
  overflow: hidden auto;
}
button {
  display: flex;
  align-items: center;
  gap: var(--space-2);
  width: 100%;
  padding: 2px 0 2px var(--space-2);
  border-radius: var(--radius);
  text-align: left;
  overflow-wrap: anywhere;
}
button:hover {
  background: var(--hover);
}
button[aria-pressed='true'] {
  background: var(--accent-wash);
  color: var(--accent-text);
}
</style>
