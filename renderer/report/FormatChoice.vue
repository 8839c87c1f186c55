<script setup lang="ts" generic="Format extends string">
import { useId } from 'vue';

defineProps<{ formats: readonly { value: Format; label: string; detail: string }[] }>();
const chosen = defineModel<Format>({ required: true });
const name = useId();
</script>

<template>
  <fieldset aria-label="Format">
    <label
      v-for="{ value, label, detail } in formats"
      :key="value"
      :class="{ chosen: value === chosen }"
    >
      <input v-model="chosen" type="radio" :name :value :aria-label="label" />
      <span>{{ label }}</span>
      <span class="muted">.{{ value }}</span>
      <span class="help">{{ detail }}</span>
    </label>
  </fieldset>
</template>

<style scoped>
fieldset {
  padding: 0;
  overflow: hidden;
  border: 1px solid var(--line);
  border-radius: var(--radius);
}
label {
  display: grid;
  grid-template-columns: auto 1fr auto;
  align-items: center;
  column-gap: var(--space-2);
  padding: 6px var(--space-3) 6px var(--space-2);
  cursor: pointer;
}
label:hover {
  background: var(--hover);
}
label.chosen {
  background: var(--accent-wash);
}
.help {
  grid-column: 2 / -1;
}
</style>
