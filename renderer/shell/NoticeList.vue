<script setup lang="ts">
import { CircleCheck, CircleX, Info, X } from '@lucide/vue';
import ActionButton from '../controls/ActionButton.vue';
import { useNoticeStore } from './notices.ts';

const ICONS = { error: CircleX, info: Info, success: CircleCheck };
const store = useNoticeStore();
</script>

<template>
  <div class="notices">
    <div
      v-for="notice in store.notices"
      :key="notice.title"
      class="notice floating"
      :role="notice.tone === 'error' ? 'alert' : 'status'"
    >
      <component :is="ICONS[notice.tone]" class="icon" :class="notice.tone" />
      <div class="text">
        <strong>{{ notice.title }}</strong>
        <p v-for="(line, index) in notice.lines" :key="index" class="muted">{{ line }}</p>
      </div>
      <ActionButton
        v-if="notice.action"
        :label="notice.action.label"
        look="outlined"
        @click="notice.action.perform"
      />
      <ActionButton label="Dismiss" :icon="X" is-compact @click="store.dismiss(notice)" />
    </div>
  </div>
</template>

<style scoped>
.notices {
  position: fixed;
  z-index: 3;
  bottom: 38px;
  left: var(--space-3);
  display: grid;
  gap: var(--space-2);
  width: 420px;
}
.notice {
  display: flex;
  gap: var(--space-2);
  padding: var(--space-2) var(--space-2) var(--space-2) var(--space-3);
}
.icon {
  margin-top: 5px;
}
.text {
  flex: 1;
  max-height: 180px;
  padding: var(--space-1) 0;
  overflow-y: auto;
  overflow-wrap: anywhere;
}
</style>
