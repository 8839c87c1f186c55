<script setup lang="ts">
import { useElementBounding } from '@vueuse/core';
import { computed, ref, useId, useTemplateRef, watchEffect, watchPostEffect } from 'vue';
import type { Substance } from '../../solver/service/chemistry/messages.ts';
import { matching } from './search.ts';

defineOptions({ inheritAttrs: false });
const { name, substances } = defineProps<{ name: string; substances: Substance[] }>();
const emit = defineEmits<{ pick: [name: string]; leave: [] }>();

const MOST_SHOWN = 80;
/** In pixels. */
const LIST_HEIGHT = 220;

const listId = useId();
const input = useTemplateRef<HTMLInputElement>('input');
const box = useElementBounding(input);
const [isOpen, typed, current] = [ref(false), ref<string>(), ref(0)];

const found = computed(() => matching(substances, typed.value ?? '', ({ note }) => note));
const shown = computed(() => found.value.slice(0, MOST_SHOWN));
const place = computed(() => ({
  left: `${box.left.value}px`,
  maxHeight: `${LIST_HEIGHT}px`,
  ...(box.bottom.value + LIST_HEIGHT < innerHeight
    ? { top: `${box.bottom.value + 2}px` }
    : { bottom: `${innerHeight - box.top.value + 2}px` }),
}));

function open() {
  if (isOpen.value) return;
  box.update();
  isOpen.value = true;
  input.value?.select();
}

function close(picked?: string) {
  [isOpen.value, typed.value] = [false, undefined];
  if (picked && picked !== name) emit('pick', picked);
}

function onInput({ target }: Event) {
  [typed.value, isOpen.value, current.value] = [(target as HTMLInputElement).value, true, 0];
}

function move(by: number) {
  if (isOpen.value)
    current.value = Math.max(0, Math.min(current.value + by, shown.value.length - 1));
  else open();
}

/** A name that is not on offer is taken as typed, and the form then says what is wrong with it. */
function accept() {
  const chosen = isOpen.value && current.value >= 0 ? shown.value.at(current.value) : undefined;
  close(chosen?.name ?? typed.value?.trim());
}

function onBlur() {
  if (typed.value?.trim()) accept();
  else close();
  emit('leave');
}

function onEscape(event: Event) {
  if (isOpen.value) event.preventDefault();
  close();
}

watchEffect(() => {
  if (isOpen.value && typed.value === undefined)
    current.value = shown.value.findIndex((own) => own.name === name);
});

watchPostEffect(() => {
  document.getElementById(`${listId}-${current.value}`)?.scrollIntoView({ block: 'nearest' });
});
</script>

<template>
  <input
    ref="input"
    v-bind="$attrs"
    type="text"
    role="combobox"
    placeholder="Search…"
    spellcheck="false"
    autocomplete="off"
    :value="typed ?? name"
    :aria-expanded="isOpen"
    :aria-controls="listId"
    :aria-activedescendant="isOpen ? `${listId}-${current}` : undefined"
    @focus="open"
    @click="open"
    @input="onInput"
    @blur="onBlur"
    @keydown.down.prevent="move(1)"
    @keydown.up.prevent="move(-1)"
    @keydown.enter="accept"
    @keydown.esc="onEscape"
  />
  <ul
    v-if="isOpen"
    :id="listId"
    class="floating"
    role="listbox"
    tabindex="-1"
    :style="place"
    @mousedown.prevent
  >
    <li
      v-for="(substance, index) in shown"
      :id="`${listId}-${index}`"
      :key="substance.name"
      role="option"
      :aria-label="substance.name"
      :aria-selected="index === current"
      @click="close(substance.name)"
    >
      <span>{{ substance.name }}</span>
      <span class="help clipped">{{ substance.note }}</span>
    </li>
    <li v-if="found.length !== shown.length || found.length === 0" class="help" role="none">
      {{ found.length > 0 ? `Type to search ${found.length - shown.length} more` : 'No match' }}
    </li>
  </ul>
</template>

<style scoped>
input {
  padding-right: 22px;
  background: var(--surface) url('../style/chevron.svg') no-repeat right var(--space-1) center /
    14px;
}
ul {
  position: fixed;
  z-index: 5;
  min-width: 120px;
  max-width: 300px;
  padding: var(--space-1);
  overflow-y: auto;
}
li {
  display: flex;
  align-items: baseline;
  justify-content: space-between;
  gap: var(--space-3);
  padding: 3px var(--space-2);
  border-radius: var(--radius);
  white-space: nowrap;
}
li[role='option']:hover {
  background: var(--hover);
  cursor: pointer;
}
li[aria-selected='true'] {
  background: var(--accent-wash);
  color: var(--accent-text);
}
</style>
