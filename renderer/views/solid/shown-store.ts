import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import type { Slice } from '../../../solver/results/solid/shapes.ts';
import { useCaseStore } from '../../case/store.ts';
import { attempt } from '../../engine/calls.ts';
import { coalesce } from '../../engine/coalesce.ts';
import { useMeshStore } from '../../mesh/store.ts';
import { useDisplayStore } from '../display/store.ts';
import { useFieldStore } from '../field-store.ts';
import { useViewStore } from '../store.ts';
import { useSolidStore } from './store.ts';

/** The 3D mesh on view: the shown run's, or the edited case's. */
export const useShownSolidStore = defineStore('shown solid', () => {
  const [edited, display, view] = [useCaseStore(), useDisplayStore(), useViewStore()];
  const [field, solid, mesh] = [useFieldStore(), useSolidStore(), useMeshStore()];
  const previewSlice = shallowRef<Slice>();

  const slicePreview = coalesce(async () => {
    if (!edited.preview?.shell) {
      previewSlice.value = undefined;
      return;
    }
    // A case with errors keeps its last valid slice.
    if (!edited.view?.preview) return;
    const request = { document: edited.document, plane: solid.plane };
    previewSlice.value =
      (await attempt('slice the mesh', 'case:slice', request)) ?? previewSlice.value;
  });

  const showsResults = computed(() => view.mode === 'results');
  watch(
    [() => edited.preview, () => solid.plane, () => view.mode],
    () => showsResults.value || view.mode === 'mesh' || slicePreview(),
    { immediate: true },
  );

  const shell = computed(
    () => (showsResults.value ? field.outside : (mesh.inspected ?? edited.preview))?.shell,
  );
  const slice = computed(() =>
    showsResults.value
      ? field.slice
      : view.mode === 'mesh'
        ? mesh.sliced?.slice
        : previewSlice.value,
  );
  /** Known before anything has loaded. */
  const isSolid = computed(() =>
    showsResults.value ? display.isSolid : shell.value !== undefined,
  );

  /** Only a solution can have a quarter cut out. */
  const walls = computed(() =>
    solid.walls === 'quarter' && !showsResults.value ? 'cut' : solid.walls,
  );

  return { isSolid, shell, slice, walls };
});
