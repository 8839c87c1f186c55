<script setup lang="ts">
import { computed } from 'vue';
import type { FormField } from '../../solver/case/forms.ts';
import { setField, useFormTarget } from './set-field.ts';

const { field } = defineProps<{ field: FormField }>();

const target = useFormTarget();
const isOn = computed({
  get: () => field.value === 1 || /^(true|yes|on|1)$/i.test(String(field.typed)),
  set: (value) => void setField(field, value, target),
});
</script>

<template>
  <input v-model="isOn" type="checkbox" />
</template>

<style scoped>
input {
  order: -1;
}
</style>
