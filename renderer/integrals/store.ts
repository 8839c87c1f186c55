import { defineStore } from 'pinia';
import { shallowRef, watch } from 'vue';
import type { PlaneChoice } from '../../solver/results/solid/shapes.ts';
import { useRunStore } from '../run/store.ts';

/** The plane outlives the dock's page. Without a position it is the middle of the mesh. */
export const useIntegralStore = defineStore('integrals', () => {
  const runs = useRunStore();
  const plane = shallowRef<PlaneChoice>({ normal: 'x' });
  watch(
    () => runs.shown?.dimensions,
    () => (plane.value = { normal: 'x' }),
  );
  return { plane };
});
