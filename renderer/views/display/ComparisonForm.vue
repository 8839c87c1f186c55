<script setup lang="ts">
import { computed } from 'vue';
import ActionButton from '../../controls/ActionButton.vue';
import { runName } from '../../run/status.ts';
import { useRunStore } from '../../run/store.ts';
import { useDisplayStore } from './store.ts';

const WAYS = { beside: 'Side by side', difference: 'Difference' } as const;

const [display, runs] = [useDisplayStore(), useRunStore()];
const others = computed(() => runs.runs.filter(({ id }) => id !== runs.shown?.summary.id));
const comparison = computed(() => display.options.comparison);
const runId = computed({
  get: () => comparison.value?.runId ?? 0,
  set(id) {
    display.set({
      comparison: id > 0 ? { runId: id, as: comparison.value?.as ?? 'beside' } : undefined,
    });
  },
});
</script>

<template>
  <section role="group" aria-label="Comparison">
    <h3>Compare</h3>
    <p v-if="others.length === 0" class="help">
      Run the case with other settings, to compare two runs.
    </p>
    <div v-else class="group">
      <select v-model="runId" aria-label="Other run">
        <option :value="0">With no other run</option>
        <option v-for="run in others" :key="run.id" :value="run.id">
          {{ runName(run) }}: {{ run.title }}
        </option>
      </select>
    </div>
    <div v-if="comparison" class="group">
      <div class="segments">
        <ActionButton
          v-for="(label, way) in WAYS"
          :key="way"
          :label
          :is-pressed="comparison.as === way"
          @click="display.set({ comparison: { runId, as: way } })"
        />
      </div>
    </div>
  </section>
</template>
