<script setup lang="ts">
import ActionButton from '../controls/ActionButton.vue';
import { useWorkStore } from '../engine/work.ts';
import WorkProgress from './WorkProgress.vue';

const work = useWorkStore();
</script>

<template>
  <aside v-if="work.shown" class="floating" aria-label="Work under way">
    <WorkProgress :title="work.shown.title" />
    <ActionButton label="Cancel" look="outlined" @click="work.cancel" />
  </aside>
</template>

<style scoped>
aside {
  position: fixed;
  z-index: 3;
  bottom: 38px;
  left: var(--space-3);
  display: flex;
  align-items: center;
  gap: var(--space-4);
  padding: var(--space-2) var(--space-3);
}
</style>
