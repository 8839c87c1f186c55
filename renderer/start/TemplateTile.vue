<script setup lang="ts">
import { Grid3x3 } from '@lucide/vue';
import { useObjectUrl } from '@vueuse/core';
import type { TemplateCard } from '../../solver/service/messages.ts';

const { template } = defineProps<{ template: TemplateCard }>();

const pictureUrl = useObjectUrl(
  template.picture && new Blob([template.picture.slice()], { type: 'image/png' }),
);
</script>

<template>
  <button type="button">
    <img v-if="pictureUrl" class="picture" :src="pictureUrl" alt="" />
    <span v-else class="picture muted"><Grid3x3 /></span>
    <strong>{{ template.title }}</strong>
    <span class="muted">{{ template.description }}</span>
  </button>
</template>

<style scoped>
button {
  display: flex;
  flex-direction: column;
  gap: 2px;
  padding-bottom: var(--space-3);
  overflow: hidden;
  border: 1px solid var(--line);
  border-radius: var(--space-2);
  background: var(--surface);
}
button:hover {
  border-color: var(--accent);
  box-shadow: var(--shadow);
}
button > :not(.picture) {
  padding: 0 var(--space-3);
}
strong {
  font-size: var(--text-heading);
}
.picture {
  display: grid;
  place-items: center;
  width: 100%;
  aspect-ratio: 2;
  margin-bottom: var(--space-2);
  border-bottom: 1px solid var(--line);
  padding: var(--space-3);
  object-fit: contain;
}
.lucide {
  width: 32px;
  height: 32px;
  stroke-width: 1;
}
</style>
