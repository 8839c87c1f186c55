import { usePreferredDark } from '@vueuse/core';
import { defineStore } from 'pinia';
import { computed, ref, shallowRef, watch } from 'vue';
import {
  MEASURES,
  middleOfCell,
  type Measure,
  type RankedCell,
} from '../../solver/geometry/cell-quality.ts';
import type { MeshSlice, MeshView } from '../../solver/service/messages.ts';
import { useCaseStore } from '../case/store.ts';
import { call } from '../engine/calls.ts';
import { coalesce } from '../engine/coalesce.ts';
import { useWorkStore } from '../engine/work.ts';
import { coloursOf, scaleOf } from '../../solver/results/scene/colouring.ts';
import { AXES } from '../../solver/results/scene/orbit.ts';
import { useSolidStore } from '../views/solid/store.ts';
import { useViewStore } from '../views/store.ts';

/** The size on screen of a cell that has been zoomed to. */
const CELL_PIXELS = 56;
/** Ratios that span more than this are coloured logarithmically. */
const WIDE_RANGE = 50;

/** The edited case's mesh as the mesh tool shows it, with the quality of its cells. */
export const useMeshStore = defineStore('mesh', () => {
  const [edited, view, solid] = [useCaseStore(), useViewStore(), useSolidStore()];
  const work = useWorkStore();
  const isDark = usePreferredDark();
  const isAdjusted = ref(true);
  const showsInactive = ref(true);
  const measure = ref<Measure>('skewness');
  const isColoured = ref(true);
  const inspected = shallowRef<MeshView>();
  const sliced = shallowRef<MeshSlice>();
  /** The cell that has been zoomed to. */
  const spotlit = shallowRef<RankedCell>();

  /** A case with errors keeps its last valid mesh. */
  const canLoad = () => view.mode === 'mesh' && edited.view?.preview !== undefined;
  const choice = () => ({ document: edited.document, isAdjusted: isAdjusted.value });

  const load = coalesce(async () => {
    if (!canLoad()) return;
    const result = await work.track('Measuring the cells', call('mesh:view', choice()));
    if (result.ok && result.value && view.mode === 'mesh') inspected.value = result.value;
  });

  const slice = coalesce(async () => {
    if (!canLoad() || !inspected.value?.shell) return;
    const request = { ...choice(), plane: solid.plane, hasInactive: showsInactive.value };
    const result = await call('mesh:slice', request);
    if (result.ok && view.mode === 'mesh') sliced.value = result.value ?? sliced.value;
  });

  watch(
    [() => edited.preview, () => view.mode === 'mesh', isAdjusted],
    ([preview, isShown]) => {
      if (!preview || !isShown) inspected.value = sliced.value = undefined;
      if (!preview?.isEmbedded) isAdjusted.value = true;
      void load();
    },
    { immediate: true },
  );
  watch([inspected, () => solid.plane, showsInactive], slice);
  watch(
    () => edited.preview,
    () => (spotlit.value = undefined),
  );

  const scale = computed(() => {
    const worst = inspected.value?.quality.summaries[measure.value].worst.at(0)?.value;
    if (worst === undefined || !isColoured.value) return undefined;
    const { best, top: least } = MEASURES[measure.value];
    const top = Math.max(least, Number.isFinite(worst) ? worst : least);
    const map = isDark.value ? 'glow' : 'heat';
    return scaleOf({ range: [best, top] }, { map, isLogarithmic: top > WIDE_RANGE });
  });

  /** Of each cell of the section, or each polygon of the slice. NaN where it is inactive. */
  const values = computed(() => (inspected.value?.values ?? sliced.value?.values)?.[measure.value]);
  const colours = computed(
    () => values.value && scale.value && coloursOf(values.value, scale.value),
  );

  function zoomTo(cell: RankedCell) {
    const [x, y, z] = middleOfCell(cell);
    const spans = cell.corners[0].map((_, axis) => {
      const places = cell.corners.map((corner) => corner[axis]);
      return (Math.max(...places) - Math.min(...places)) * (axis === 1 ? view.stretch : 1);
    });
    const zoom = CELL_PIXELS / Math.max(...spans);
    spotlit.value = cell;
    if (spans.length === 2) view.camera = { centre: [x, y], zoom };
    else {
      solid.framing = { centre: [x, y, z], zoom };
      solid.moveSlice([x, y, z][AXES.indexOf(solid.normal)]);
    }
  }

  return {
    isAdjusted,
    showsInactive,
    measure,
    isColoured,
    inspected,
    sliced,
    spotlit,
    scale,
    values,
    colours,
    zoomTo,
  };
});
