<script setup lang="ts">
import { SECTIONS, type ReportChoice } from '../../solver/results/report/choice.ts';
import OrderButtons from './OrderButtons.vue';

const sections = defineModel<ReportChoice['sections']>({ required: true });

function move(from: number, to: number) {
  sections.value = sections.value.toSpliced(from, 1).toSpliced(to, 0, sections.value[from]);
}

function toggle(index: number) {
  const { id, isIncluded } = sections.value[index];
  sections.value = sections.value.with(index, { id, isIncluded: !isIncluded });
}
</script>

<template>
  <ul aria-label="Sections">
    <li v-for="({ id, isIncluded }, index) in sections" :key="id">
      <label>
        <input
          type="checkbox"
          :aria-label="SECTIONS[id].title"
          :checked="isIncluded"
          @change="toggle(index)"
        />
        <span :class="{ muted: !isIncluded }">{{ SECTIONS[id].title }}</span>
        <span class="help clipped">{{ SECTIONS[id].holds }}</span>
      </label>
      <OrderButtons
        :name="SECTIONS[id].title"
        :index
        :count="sections.length"
        @move="move(index, $event)"
      />
    </li>
  </ul>
</template>

<style scoped>
li {
  display: flex;
  padding: 0 var(--space-1) 0 var(--space-2);
}
li:hover {
  background: var(--hover);
}
li:not(:hover, :focus-within) :deep(button) {
  opacity: 0;
}
label {
  display: grid;
  flex: 1;
  grid-template-columns: auto 84px minmax(0, 1fr);
  align-items: center;
  gap: var(--space-2);
  cursor: pointer;
}
</style>
