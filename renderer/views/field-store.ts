import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import { problemText } from '../../solver/case/problem.ts';
import type { FieldView, SolidView } from '../../solver/service/messages.ts';
import { call } from '../engine/calls.ts';
import { coalesce } from '../engine/coalesce.ts';
import { useRunStore } from '../run/store.ts';
import { defaultColouring, scaleOf, type Colouring, type Range } from '../../solver/results/scene/colouring.ts';
import { useSolidStore } from './solid/store.ts';

/** The shown run's field at the chosen moment, and how it is coloured. */
export const useFieldStore = defineStore('field', () => {
  const runs = useRunStore();
  const solid = useSolidStore();
  const chosenName = ref<string>();
  const snapshot = ref<number | 'latest'>('latest');
  const loaded = shallowRef<FieldView | SolidView>();
  /** Of a 3D run. It stays while only the slice moves. */
  const outside = shallowRef<SolidView['outside']>();
  let isOutsideStale = true;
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
  const section = computed(() =>
    loaded.value && 'section' in loaded.value ? loaded.value.section : undefined,
  );
  const slice = computed(() =>
    loaded.value && 'slice' in loaded.value ? loaded.value.slice : undefined,
  );

  const shownRange = computed<Range | undefined>((previous) => {
    if (!loaded.value) return undefined;
    const onWalls = solid.walls === 'hidden' ? [] : (outside.value?.fields ?? []);
    const ends = [loaded.value.field, ...onWalls]
      .flatMap(({ range }) => range)
      .filter(Number.isFinite);
    const range: Range = ends.length > 0 ? [Math.min(...ends), Math.max(...ends)] : [0, 0];
    // The same range, as the same object, saves colouring the boundaries again.
    return previous?.every((end, n) => end === range[n]) ? previous : range;
  });
  const scale = computed(
    () => shownRange.value && scaleOf({ range: shownRange.value }, colouring.value),
  );

  function recolour(change: Partial<Colouring>) {
    const key = loaded.value?.field.name ?? '';
    colourings.value = { ...colourings.value, [key]: { ...colouring.value, ...change } };
  }

  function request(id: number) {
    const wanted = { runId: id, snapshot: snapshot.value, field: name.value };
    if (runs.shown?.dimensions !== 3) return call('view:field', wanted);
    const hasOutside = isOutsideStale || !outside.value || failure.value !== undefined;
    isOutsideStale = false;
    return call('view:solid', { ...wanted, plane: solid.plane, hasOutside });
  }

  const load = coalesce(async () => {
    const id = runId.value;
    if (id === undefined) return;
    const result = await request(id);
    if (id !== runId.value) return;
    if (result.ok) loaded.value = result.value;
    if (result.ok && 'slice' in result.value) outside.value = result.value.outside ?? outside.value;
    failure.value = result.ok ? undefined : result.problems.map(problemText).join(' ');
  });

  function refresh() {
    isOutsideStale = true;
    return load();
  }

  watch(
    runId,
    (id) => {
      snapshot.value = 'latest';
      loaded.value = outside.value = failure.value = undefined;
      if (id === undefined) colourings.value = {};
    },
    { flush: 'sync' },
  );

  const liveState = computed(() => snapshot.value === 'latest' && runs.stateCount);
  watch([runId, name, snapshot, liveState], refresh, { immediate: true });
  watch(
    () => solid.plane,
    () => runs.shown?.dimensions === 3 && load(),
  );

  return {
    name,
    snapshot,
    loaded,
    section,
    slice,
    outside,
    shownRange,
    failure,
    colouring,
    scale,
    recolour,
    refresh,
  };
});
