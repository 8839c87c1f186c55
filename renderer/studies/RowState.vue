<script setup lang="ts">
import {
  Ban,
  CircleCheck,
  CircleDashed,
  CirclePause,
  CirclePlay,
  CircleX,
  TriangleAlert,
} from '@lucide/vue';
import { computed, type Component } from 'vue';
import { capitalised } from '../../solver/case/display.ts';
import type { Row, RowStatus } from '../../solver/studies/view.ts';
import { hasResults, noteOn } from '../../solver/studies/wording.ts';
import { useRunStore } from '../run/store.ts';

const { row } = defineProps<{ row: Row; label?: string }>();

const LOOKS: Record<RowStatus, [Component, string]> = {
  queued: [CircleDashed, 'muted'],
  running: [CirclePlay, 'going'],
  stopped: [CirclePause, 'muted'],
  converged: [CircleCheck, 'success'],
  finished: [CircleCheck, 'success'],
  unconverged: [TriangleAlert, 'warning'],
  failed: [CircleX, 'error'],
  invalid: [Ban, 'error'],
};

const runs = useRunStore();
const look = computed(() =>
  hasResults(row) && row.problems.length > 0 ? LOOKS.unconverged : LOOKS[row.status],
);
const text = computed(() => {
  const run = row.status === 'running' && runs.active?.id === row.runId ? runs.active : undefined;
  if (!run) return capitalised(row.status);
  return run.status === 'paused' ? 'Paused' : `Running ${Math.floor(100 * run.fraction)}%`;
});
</script>

<template>
  <span class="state" :title="noteOn(row) || undefined">
    <component :is="look[0]" :class="look[1]" />
    {{ label ?? text }}
  </span>
</template>

<style scoped>
.state {
  display: flex;
  align-items: center;
  gap: 5px;
}
.lucide {
  width: 13px;
  height: 13px;
}
.going {
  color: var(--accent-text);
}
</style>
