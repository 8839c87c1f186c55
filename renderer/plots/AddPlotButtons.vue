<script setup lang="ts">
import { Plus } from '@lucide/vue';
import ActionButton from '../controls/ActionButton.vue';
import { addUsualPlot } from './new-plots.ts';

defineProps<{ look?: 'plain' | 'outlined' }>();

const KINDS = [
  { kind: 'Line', label: 'Line', hint: 'Plot the field on view along a line' },
  { kind: 'Boundary', label: 'Wall', hint: 'Plot the field on view along a boundary' },
  {
    kind: 'Point',
    label: 'Time',
    hint: 'Plot the field at the probe, or a result, through the run',
  },
] as const;
</script>

<template>
  <ActionButton
    v-for="{ kind, label, hint } in KINDS"
    :key="kind"
    :label
    :hint
    :look
    :aria-label="`New ${label.toLowerCase()} plot`"
    :icon="Plus"
    @click="addUsualPlot(kind)"
  />
</template>
