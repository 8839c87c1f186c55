<script setup lang="ts">
import { computed } from 'vue';
import type { FormField } from '../../solver/case/forms.ts';
import { setField, useFormTarget } from './set-field.ts';

const { field } = defineProps<{ field: FormField }>();

const target = useFormTarget();
const chosen = computed({
  get: () => String(field.typed ?? ''),
  set: (value) => void setField(field, value, target),
});

/** A value that is not on offer is listed too, so that the field shows what the case holds. */
const options = computed(() => {
  const offered = [
    ...(field.isOptional ? [{ value: '', label: 'Not set' }] : []),
    ...(field.options ?? []),
  ];
  const isOffered = offered.some(({ value }) => value === chosen.value);
  return isOffered
    ? offered
    : [{ value: chosen.value, label: chosen.value || 'Choose…' }, ...offered];
});
</script>

<template>
  <select v-model="chosen">
    <option v-for="{ value, label } in options" :key="value" :value>{{ label }}</option>
  </select>
</template>
