<script setup lang="ts">
import { computed } from 'vue';
import { useLayoutStore } from './layout-store.ts';
import { TOOL_HINTS } from './wording.ts';

const layout = useLayoutStore();
const hint = computed(
  () => (layout.tool === 'select' && layout.blocker) || TOOL_HINTS[layout.tool],
);
</script>

<template>
  <p class="help clipped" :title="hint">{{ hint }}</p>
</template>

<style scoped>
p {
  flex: none;
  padding: 3px var(--space-2);
  border-top: 1px solid var(--line);
}
</style>
