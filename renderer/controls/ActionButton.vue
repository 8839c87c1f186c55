<script setup lang="ts">
import { computed, type Component } from 'vue';
import { useNoticeStore } from '../shell/notices.ts';

const {
  label,
  hint,
  blocker,
  isRechecked,
  isCompact,
  isPressed = null,
  look = 'plain',
} = defineProps<{
  label: string;
  icon?: Component;
  hint?: string;
  /** Why it cannot be used now. It stays focusable, and says so when pressed. */
  blocker?: string;
  /** Passes clicks on while blocked, to a handler that looks at the blocker again. */
  isRechecked?: boolean;
  /** Shows only the icon. */
  isCompact?: boolean;
  /** Makes it a toggle. */
  isPressed?: boolean | null;
  look?: 'plain' | 'outlined' | 'accented';
}>();
const emit = defineEmits<{ click: [event: MouseEvent] }>();

const title = computed(() =>
  blocker ? `${label}: ${blocker}` : (hint ?? (isCompact ? label : undefined)),
);

function press(event: MouseEvent) {
  if (!blocker || isRechecked) emit('click', event);
  else useNoticeStore().show({ tone: 'info', title: blocker });
}
</script>

<template>
  <button
    type="button"
    :class="[look, { compact: isCompact }]"
    :title
    :aria-label="label"
    :aria-disabled="blocker ? true : undefined"
    :aria-pressed="isPressed ?? undefined"
    @click="press"
  >
    <component :is="icon" v-if="icon" />
    <span v-if="!isCompact">{{ label }}</span>
    <slot />
  </button>
</template>

<style scoped>
button {
  display: inline-flex;
  flex: none;
  align-items: center;
  justify-content: center;
  gap: 6px;
  height: var(--control-height);
  padding: 0 var(--space-2);
  border-radius: var(--radius);
  font-weight: 500;
  white-space: nowrap;
}
button:hover {
  background: var(--hover);
}
.compact {
  width: var(--control-height);
  padding: 0;
}
.outlined {
  padding: 0 var(--space-3);
  border: 1px solid var(--line-strong);
}
button.accented {
  padding: 0 var(--space-4);
  background: var(--accent);
  color: white;
  outline-offset: 1px;
}
.accented:hover {
  filter: brightness(1.1);
}
button[aria-pressed='true'] {
  background: var(--accent-wash);
  color: var(--accent-text);
}
button[aria-disabled] {
  opacity: 0.42;
  cursor: not-allowed;
}
</style>
