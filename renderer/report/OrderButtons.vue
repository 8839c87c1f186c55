<script setup lang="ts">
import { ArrowDown, ArrowUp } from '@lucide/vue';
import { nextTick } from 'vue';
import ActionButton from '../controls/ActionButton.vue';

const { index, count } = defineProps<{ name: string; index: number; count: number }>();
const emit = defineEmits<{ move: [to: number] }>();

/** A row that moves in the page loses the keyboard, and may leave the view. */
async function move(step: number, { currentTarget }: MouseEvent) {
  if (index + step < 0 || index + step >= count) return;
  emit('move', index + step);
  await nextTick();
  (currentTarget as HTMLElement).focus();
}
</script>

<template>
  <ActionButton
    :label="`Move ${name} up`"
    :icon="ArrowUp"
    :blocker="index === 0 ? 'It is the first.' : undefined"
    is-compact
    is-rechecked
    @click="move(-1, $event)"
  />
  <ActionButton
    :label="`Move ${name} down`"
    :icon="ArrowDown"
    :blocker="index === count - 1 ? 'It is the last.' : undefined"
    is-compact
    is-rechecked
    @click="move(1, $event)"
  />
</template>
