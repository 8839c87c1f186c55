<script setup lang="ts">
import { computed } from 'vue';
import type { OfferedParameter } from './case-parameters.ts';

const { parameters } = defineProps<{ parameters: OfferedParameter[] }>();
const name = defineModel<string>({ required: true });

const groups = computed(() =>
  [...new Set(parameters.map(({ group }) => group))].map((label) => ({
    label,
    members: parameters.filter(({ group }) => group === label),
  })),
);
</script>

<template>
  <select v-model="name">
    <optgroup v-for="{ label, members } in groups" :key="label" :label>
      <option v-for="member in members" :key="member.name" :value="member.name">
        {{ member.label }}
      </option>
    </optgroup>
  </select>
</template>
