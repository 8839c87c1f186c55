import { defineStore } from 'pinia';
import { shallowRef, watch } from 'vue';
import type { Probe } from '../../solver/results/views.ts';
import { attempt } from '../engine/calls.ts';
import { coalesce } from '../engine/coalesce.ts';
import { useRunStore } from '../run/store.ts';
import type { Point } from './camera.ts';
import { useFieldStore } from './field-store.ts';

/** A pinned point, read again whenever the field on view changes. */
export const useProbeStore = defineStore('probe', () => {
  const runs = useRunStore();
  const field = useFieldStore();
  /** Where it was clicked, which may be in the mirror image. */
  const point = shallowRef<Point>();
  const reading = shallowRef<Probe | null>(null);

  const read = coalesce(async () => {
    if (!point.value || !runs.shown || !field.loaded) return;
    const { section, height } = field.loaded;
    const [x, y] = point.value;
    const at = [x, section.isAxisymmetric ? Math.abs(y) : y, height];
    const request = { runId: runs.shown.summary.id, snapshot: field.snapshot, at };
    reading.value = (await attempt('read the probe', 'view:probe', request)) ?? null;
  });

  function clear() {
    point.value = undefined;
    reading.value = null;
  }

  watch([point, () => field.loaded], read);
  watch(() => runs.shown === undefined, clear);

  return { point, reading, clear };
});
