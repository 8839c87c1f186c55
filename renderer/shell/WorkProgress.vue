<script setup lang="ts">
import { computed } from 'vue';
import { useWorkStore } from '../engine/work.ts';

const { title } = defineProps<{ title: string }>();
const work = useWorkStore();
const activity = computed(() => work.progress?.activity ?? title);
</script>

<template>
  <div class="work">
    <strong class="clipped">{{ activity }}…</strong>
    <template v-if="work.progress">
      <span class="muted figures">{{ Math.floor(100 * work.progress.fraction) }}%</span>
      <progress :aria-label="activity" :value="work.progress.fraction" />
    </template>
    <progress v-else :aria-label="activity" />
  </div>
</template>

<style scoped>
.work {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
  gap: 2px var(--space-2);
  width: 280px;
}
progress {
  grid-column: 1 / -1;
  width: 100%;
}
</style>
