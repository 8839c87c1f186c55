<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { parsePart } from '../../solver/case/parse.ts';
import { attempted, type Problem } from '../../solver/case/problem.ts';
import { Scope } from '../../solver/case/scope.ts';
import { quantity } from '../../solver/case/settings.ts';
import { useRunStore } from '../run/store.ts';
import { useUnitStore } from '../shell/units.ts';
import { useIntegralStore } from './store.ts';

/** `found` is where the plane lies, and `fault` why it lies nowhere. */
const { found = 0, fault = '' } = defineProps<{ found?: number; fault?: string }>();

const [store, runs, units] = [useIntegralStore(), useRunStore(), useUnitStore()];
const slip = ref<string>();
const position = computed(() => store.plane.position ?? found);
const text = ref('');
watch(
  () => units.format(position.value, 'length', 5),
  (shown) => (text.value = shown),
  { immediate: true },
);

const normal = computed({
  get: () => store.plane.normal,
  set(axis) {
    slip.value = undefined;
    store.plane = { normal: axis };
  },
});

/** A bare number is in the unit that was showing, and no text is the middle of the mesh. */
function commit() {
  const typed = text.value.trim();
  const isBare = /^[-+]?[\d.,]+(e[-+]?\d+)?$/i.test(typed);
  const whole = isBare ? `${typed} ${units.unitFor('length', position.value).symbol}` : typed;
  const problems: Problem[] = [];
  const setting = quantity('length', { label: 'The position' });
  const place = typed
    ? attempted(() => parsePart(setting, whole, new Scope(), []), problems)
    : undefined;
  slip.value = problems.map(({ message, remedy }) => `${message} ${remedy}`).at(0);
  if (!slip.value) store.plane = { normal: normal.value, position: place };
}
</script>

<template>
  <span v-if="slip ?? fault" class="help error clipped" role="alert" :title="slip ?? fault">{{
    slip ?? fault
  }}</span>
  <span class="muted">Plane</span>
  <select v-model="normal" aria-label="Axis of the plane">
    <option v-for="axis in ['x', 'y', 'z'].slice(0, runs.shown?.dimensions)" :key="axis">
      {{ axis }}
    </option>
  </select>
  <span class="muted">=</span>
  <input
    v-model="text"
    type="text"
    aria-label="Position of the plane"
    :aria-invalid="!!(slip ?? fault)"
    @change="commit"
  />
</template>

<style scoped>
select,
input {
  flex: none;
}
input {
  width: 96px;
}
.error {
  margin-right: var(--space-2);
}
</style>
