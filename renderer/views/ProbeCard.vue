<script setup lang="ts">
import { X } from '@lucide/vue';
import { computed } from 'vue';
import ActionButton from '../controls/ActionButton.vue';
import FactList from '../controls/FactList.vue';
import { useRunStore } from '../run/store.ts';
import { useUnitStore } from '../shell/units.ts';
import { useProbeStore } from './probe-store.ts';
import { usePointText } from './use-point-text.ts';

defineProps<{ side: 'left' | 'right' }>();

const [probe, runs, units, pointText] = [
  useProbeStore(),
  useRunStore(),
  useUnitStore(),
  usePointText(),
];

const facts = computed(() => {
  const { reading } = probe;
  if (!reading) return [];
  const fields = (runs.shown?.fields ?? []).filter(({ name }) => name in reading.fields);
  return [
    ...fields.map(({ name, label, kind }) => ({
      label,
      text: units.format(reading.fields[name], kind),
    })),
    { label: 'Level', text: String(reading.level) },
    { label: 'Block', text: String(reading.block) },
  ];
});
</script>

<template>
  <section v-if="probe.point" class="probe floating" :class="side" aria-label="Probe">
    <header>
      <strong>{{ pointText(probe.point) }}</strong>
      <ActionButton label="Remove probe" :icon="X" is-compact @click="probe.clear" />
    </header>
    <FactList v-if="facts.length > 0" :facts />
    <p v-else class="muted">No cell here. Click on the field.</p>
  </section>
</template>

<style scoped>
.probe {
  position: absolute;
  top: var(--space-2);
  width: 208px;
  max-height: calc(100% - var(--scale-height) - var(--space-4));
  padding: 0 var(--space-2) var(--space-2);
  overflow-y: auto;
  font-size: var(--text-small);
  user-select: text;
}
.left {
  left: calc(var(--scale-width) + var(--space-2));
}
.right {
  right: var(--space-2);
}
header {
  display: flex;
  align-items: center;
  justify-content: space-between;
  margin-right: calc(-1 * var(--space-2));
}
</style>
