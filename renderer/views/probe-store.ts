import { defineStore } from 'pinia';
import { shallowRef, watch } from 'vue';
import type { Probe } from '../../solver/results/views.ts';
import { attempt } from '../engine/calls.ts';
import { coalesce } from '../engine/coalesce.ts';
import { useRunStore } from '../run/store.ts';
import { useDisplayStore } from './display/store.ts';
import { useFieldStore } from './field-store.ts';

/** A pinned point, read again whenever the field on view changes. */
export const useProbeStore = defineStore('probe', () => {
  const runs = useRunStore();
  const field = useFieldStore();
  /** Where it was clicked, which may be in the mirror image. */
  const point = shallowRef<number[]>();
  const reading = shallowRef<Probe | null>(null);

  const read = coalesce(async () => {
    if (!point.value || !runs.shown || !field.loaded) return;
    const at = field.section?.isAxisymmetric
      ? point.value.with(1, Math.abs(point.value[1]))
      : point.value;
    const request = {
      runId: runs.shown.summary.id,
      snapshot: field.snapshot,
      document: field.document,
      at,
    };
    reading.value = (await attempt('read the probe', 'view:probe', request)) ?? null;
  });

  function clear() {
    point.value = undefined;
    reading.value = null;
  }

  watch([point, () => field.loaded], read);
  watch(() => useDisplayStore().isSolid, clear);
  // A probe on the slice moves with it.
  watch(
    () => field.slice?.plane,
    (plane, before) => {
      if (plane && plane.axis === before?.axis && point.value?.[plane.axis] === before.position)
        point.value = point.value.with(plane.axis, plane.position);
    },
  );

  return { point, reading, clear };
});
