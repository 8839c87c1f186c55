import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import { problemText } from '../../solver/case/problem.ts';
import type { FieldView } from '../../solver/service/messages.ts';
import { call } from '../engine/calls.ts';
import { coalesce } from '../engine/coalesce.ts';
import { useRunStore } from '../run/store.ts';
import { defaultColouring, scaleOf, type Colouring } from './colouring.ts';

/** The shown run's field at the chosen moment, and how it is coloured. */
export const useFieldStore = defineStore('field', () => {
  const runs = useRunStore();
  const chosenName = ref<string>();
  const snapshot = ref<number | 'latest'>('latest');
  const loaded = shallowRef<FieldView>();
  /** Why there is nothing to show. */
  const failure = ref<string>();
  const colourings = shallowRef<Partial<Record<string, Colouring>>>({});

  const runId = computed(() => runs.shown?.summary.id);
  const name = computed({
    get() {
      const fields = runs.shown?.fields ?? [];
      return (fields.find((field) => field.name === chosenName.value) ?? fields.at(0))?.name;
    },
    set: (wanted) => (chosenName.value = wanted),
  });

  const colouring = computed(
    () => colourings.value[loaded.value?.field.name ?? ''] ?? defaultColouring,
  );
  const scale = computed(() => loaded.value && scaleOf(loaded.value.field, colouring.value));

  function recolour(change: Partial<Colouring>) {
    const key = loaded.value?.field.name ?? '';
    colourings.value = { ...colourings.value, [key]: { ...colouring.value, ...change } };
  }

  const refresh = coalesce(async () => {
    const id = runId.value;
    if (id === undefined) return;
    const result = await call('view:field', {
      runId: id,
      snapshot: snapshot.value,
      field: name.value,
    });
    if (id !== runId.value) return;
    if (result.ok) loaded.value = result.value;
    failure.value = result.ok ? undefined : result.problems.map(problemText).join(' ');
  });

  watch(
    runId,
    (id) => {
      snapshot.value = 'latest';
      loaded.value = failure.value = undefined;
      if (id === undefined) colourings.value = {};
    },
    { flush: 'sync' },
  );

  const liveState = computed(() => snapshot.value === 'latest' && runs.stateCount);
  watch([runId, name, snapshot, liveState], refresh, { immediate: true });

  return { name, snapshot, loaded, failure, colouring, scale, recolour, refresh };
});
