<script setup lang="ts">
import { computed } from 'vue';
import { counted } from '../../solver/case/display.ts';
import { cssColour, levelColour } from '../../solver/results/colours.ts';

const { blockLevels } = defineProps<{ blockLevels: ArrayLike<number> }>();

const levels = computed(() => {
  const all = Array.from(blockLevels);
  return [...new Set(all)]
    .sort((a, b) => a - b)
    .map((level) => ({ level, blocks: all.filter((other) => other === level).length }));
});
</script>

<template>
  <ul aria-label="Levels">
    <li v-for="{ level, blocks } in levels" :key="level" :title="counted(blocks, 'block')">
      <span class="swatch" :style="{ color: cssColour(levelColour(level)) }" />
      Level {{ level }}
    </li>
  </ul>
</template>

<style scoped>
li {
  display: flex;
  align-items: center;
  gap: var(--space-2);
}
</style>
