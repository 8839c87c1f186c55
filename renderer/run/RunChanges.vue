<script setup lang="ts">
import { momentText } from '../../solver/results/run-changes.ts';
import type { RunChange } from '../../solver/results/solution.ts';
import { useUnitStore } from '../shell/units.ts';

defineProps<{ changes: RunChange[] }>();

const units = useUnitStore();
</script>

<template>
  <section aria-label="Changes">
    <h3>Changes</h3>
    <div v-for="(change, index) in changes" :key="index" class="change">
      <p class="help">At {{ momentText(change, units.system) }}</p>
      <p v-for="({ label, from, to }, n) in change.settings" :key="n" class="setting">
        <span>{{ label }}</span>
        <span class="figures"
          ><span class="muted">{{ from }} →</span> {{ to }}</span
        >
      </p>
    </div>
  </section>
</template>

<style scoped>
section,
.change {
  display: grid;
  gap: var(--space-2);
}
.change {
  gap: 2px;
}
.setting {
  display: flex;
  flex-wrap: wrap;
  gap: 0 var(--space-2);
  overflow-wrap: anywhere;
}
.figures {
  margin-left: auto;
}
</style>
