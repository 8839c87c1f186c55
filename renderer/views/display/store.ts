import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import type { PictureOptions } from '../../../solver/results/views.ts';
import { useRunStore } from '../../run/store.ts';

export const DISPLAY_KEYS = [
  'contours',
  'seeds',
  'vectors',
  'hiddenLevels',
  'explosion',
  'isRevolved',
  'showsSlice',
  'isosurface',
  'volume',
  'clip',
  'comparison',
] as const;

export type Display = Pick<PictureOptions, (typeof DISPLAY_KEYS)[number]>;

/** What a click or a drag on the solution does, in place of probing and moving the view. */
export type Tool = 'seeds' | 'plot';

/** What is drawn of a solution beside its field. */
export const useDisplayStore = defineStore('display', () => {
  const runs = useRunStore();
  const chosen = shallowRef<Display>({});
  const tool = ref<Tool>();
  const isPanelOpen = ref(false);

  const isSolid = computed(
    () =>
      runs.shown?.dimensions === 3 || (!!runs.shown?.isAxisymmetric && !!chosen.value.isRevolved),
  );

  /** Without what does not apply to the run on view. */
  const options = computed((): Display => {
    const { comparison, isRevolved, showsSlice, isosurface, volume, clip, ...rest } = chosen.value;
    const inSpace = { showsSlice, isosurface, volume, clip: volume && clip };
    return {
      ...rest,
      ...(isSolid.value && inSpace),
      isRevolved: (isSolid.value && runs.shown?.isAxisymmetric && isRevolved) || undefined,
      comparison: comparison?.runId === runs.shown?.summary.id ? undefined : comparison,
    };
  });

  function set(change: Display) {
    chosen.value = { ...chosen.value, ...change };
  }

  function reset() {
    chosen.value = {};
    tool.value = undefined;
    isPanelOpen.value = false;
  }

  // Whoever goes to the other run of a comparison still wants to compare the two.
  watch(
    () => runs.shown?.summary.id,
    (id, before) => {
      const { comparison } = chosen.value;
      if (comparison && comparison.runId === id && before !== undefined)
        set({ comparison: { ...comparison, runId: before } });
    },
  );

  return { options, isSolid, tool, isPanelOpen, set, reset };
});
