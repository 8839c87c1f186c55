import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import type { Triple } from '../../solver/geometry/region.ts';
import { isSameFlow } from '../case/same-data.ts';
import { useCaseStore } from '../case/store.ts';
import { useRunStore } from '../run/store.ts';
import type { Box, Camera } from './camera.ts';
import { useDisplayStore } from './display/store.ts';
import { useSolidStore } from './solid/store.ts';

export const STRETCHES = [1, 2, 3, 5, 10, 20, 50];
/** A section that is longer than this over its height would be a mere line, and opens stretched. */
const [SLENDEREST, STRETCHED] = [60, 10];

export type ViewMode = 'sketch' | 'geometry' | 'mesh' | 'results';

/** What the viewport shows, and from where. */
export const useViewStore = defineStore('view', () => {
  const edited = useCaseStore();
  const runs = useRunStore();
  const solid = useSolidStore();
  const mode = ref<ViewMode>('geometry');
  const showsCells = ref(false);
  const showsBlocks = ref(false);
  const isMirrored = ref(true);
  /** Of y against x. */
  const stretch = ref(1);
  /** Missing while the view fits the section. */
  const camera = shallowRef<Camera>();
  /** What the viewport spans, while it does not fit the section. */
  const window = shallowRef<Box>();
  /** What it is to span, as soon as it knows its size. */
  const wantedWindow = shallowRef<Box>();
  /** The place of a problem. */
  const mark = shallowRef<Triple>();

  const shownMode = computed({
    get: () => (mode.value === 'results' && !runs.shown ? 'geometry' : mode.value),
    set: (wanted) => (mode.value = wanted),
  });

  // An edit is best judged on the geometry that it changes.
  watch(
    () => edited.document,
    (now, before) => {
      if (mode.value === 'results' && !isSameFlow(now, before)) mode.value = 'geometry';
      mark.value = undefined;
    },
    { flush: 'sync' },
  );

  function fit() {
    camera.value = solid.framing = mark.value = undefined;
  }

  function reset() {
    mode.value = runs.shown ? 'results' : 'geometry';
    const { min = [0, 0], max = [1, 1] } = edited.preview?.section?.box ?? {};
    const aspect = (max[0] - min[0]) / (max[1] - min[1]);
    const wanted = aspect > SLENDEREST ? aspect / STRETCHED : 1;
    stretch.value = STRETCHES.findLast((offered) => offered <= wanted) ?? 1;
    solid.reset();
    useDisplayStore().reset();
    fit();
  }

  return {
    mode: shownMode,
    showsCells,
    showsBlocks,
    isMirrored,
    stretch,
    camera,
    window,
    wantedWindow,
    mark,
    fit,
    reset,
  };
});
