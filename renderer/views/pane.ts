// What the engine has sent for one pane of the viewport. A comparison side by side has two.
import { computed, reactive, ref, shallowRef, watch, type Ref } from 'vue';
import { problemText } from '../../solver/case/problem.ts';
import { spanning, type Range } from '../../solver/results/scene/colouring.ts';
import type { Overlays } from '../../solver/results/scene/overlays.ts';
import type { Voxels } from '../../solver/results/scene/volume.ts';
import type { Request, Result } from '../../solver/service/contract.ts';
import type { FieldView, SolidView } from '../../solver/service/messages.ts';
import { call } from '../engine/calls.ts';
import { coalesce } from '../engine/coalesce.ts';
import { useRunStore } from '../run/store.ts';
import { useDisplayStore } from './display/store.ts';
import { useSolidStore } from './solid/store.ts';
import { useViewStore } from './store.ts';

export type Subject = Pick<
  Request<'view:volume'>,
  'runId' | 'snapshot' | 'document' | 'field' | 'comparison'
>;

/** `version` changes whenever the subject must be fetched anew. */
export function usePane(
  subject: Readonly<Ref<Subject | undefined>>,
  version: Readonly<Ref<string>>,
  contourLevels: () => number[],
) {
  const [runs, view, solid, display] = [
    useRunStore(),
    useViewStore(),
    useSolidStore(),
    useDisplayStore(),
  ];
  const loaded = shallowRef<FieldView | SolidView>();
  /** In space. It stays while only the slice moves. */
  const outside = shallowRef<SolidView['outside']>();
  const voxels = shallowRef<Voxels>();
  const overlays = shallowRef<Overlays>({});
  const isosurface = shallowRef<Overlays['isosurface']>();
  /** Why there is nothing to show. */
  const failure = ref<string>();
  const busyCount = ref(0);
  let outsideVersion: string | undefined;

  const quarter = computed(() => (solid.walls === 'quarter' ? solid.walls : undefined));
  const arrangement = computed(() => {
    const { hiddenLevels, explosion } = display.options;
    return { hiddenLevels, explosion };
  });
  const identity = () =>
    [subject.value?.runId, subject.value?.comparison?.runId, display.isSolid].join();

  /** Keeps a part up to date with its request. It is emptied while there is none. */
  function follow<Wanted, Value>(
    wanted: () => Wanted | undefined,
    fetch: (of: Subject, wanted: Wanted) => Promise<Result<Value>>,
    take: (value: Value | undefined, fault?: string) => void,
  ) {
    const load = coalesce(async () => {
      const [of, request, before] = [subject.value, wanted(), identity()];
      if (!of || request === undefined) {
        take(undefined);
        return;
      }
      busyCount.value++;
      const result = await fetch(of, request);
      busyCount.value--;
      if (identity() !== before) return;
      if (result.ok) take(result.value);
      else take(undefined, result.problems.map(problemText).join(' '));
    });
    watch(() => JSON.stringify([version.value, identity(), wanted()]), load, { immediate: true });
    return load;
  }

  const refresh = follow(
    () => ({
      ...arrangement.value,
      ...(display.isSolid && { plane: solid.plane, walls: quarter.value }),
    }),
    (of, { plane, ...rest }): Promise<Result<FieldView | SolidView>> => {
      if (!plane) return call('view:field', { ...of, ...arrangement.value });
      const wanted = JSON.stringify([version.value, rest]);
      const hasOutside = wanted !== outsideVersion || !outside.value || failure.value !== undefined;
      outsideVersion = wanted;
      return call('view:solid', { ...of, ...rest, plane, hasOutside });
    },
    (value, fault) => {
      failure.value = fault;
      if (!value) return;
      loaded.value = value;
      if ('slice' in value) outside.value = value.outside ?? outside.value;
    },
  );

  const isApart = computed(() => !!display.options.explosion);
  follow(
    () =>
      display.options.volume && !isApart.value
        ? { clip: display.options.clip, walls: quarter.value }
        : undefined,
    (of, wanted) => call('view:volume', { ...of, ...wanted }),
    (value) => (voxels.value = value),
  );
  follow(
    () => {
      const { isosurface: wanted, isRevolved } = display.options;
      return wanted && !isApart.value ? { isosurface: wanted, isRevolved } : undefined;
    },
    (of, wanted) => call('view:overlays', { ...of, ...wanted }),
    (value) => (isosurface.value = value?.isosurface),
  );
  follow(
    () => {
      const { seeds = [], vectors, isRevolved } = display.options;
      const levels = contourLevels();
      if (isApart.value || (levels.length + seeds.length === 0 && !vectors)) return undefined;
      const place = display.isSolid
        ? (levels.length > 0 || vectors) && { plane: solid.plane, walls: quarter.value }
        : vectors && { window: view.window, stretch: view.stretch, isMirrored: view.isMirrored };
      return { contourLevels: levels, seeds, vectors, isRevolved, ...(place || {}) };
    },
    (of, wanted) => call('view:overlays', { ...of, ...wanted }),
    (value) => (overlays.value = value ?? {}),
  );

  watch(
    () => [identity(), runs.shown?.summary.id].join(),
    () => {
      loaded.value = outside.value = voxels.value = isosurface.value = failure.value = undefined;
      overlays.value = {};
    },
    { flush: 'sync' },
  );

  /** Of all that shows the field. */
  const range = computed((): Range | undefined => {
    if (!loaded.value) return undefined;
    const onWalls = solid.walls === 'hidden' ? [] : (outside.value?.fields ?? []);
    const inVolume =
      voxels.value?.field.name === loaded.value.field.name ? [voxels.value.field] : [];
    const onSlice =
      inVolume.length > 0 && display.options.showsSlice === false ? [] : [loaded.value.field];
    return spanning([...onSlice, ...onWalls, ...inVolume].map((field) => field.range));
  });

  return reactive({
    loaded,
    section: computed(() =>
      loaded.value && 'section' in loaded.value ? loaded.value.section : undefined,
    ),
    slice: computed(() =>
      loaded.value && 'slice' in loaded.value ? loaded.value.slice : undefined,
    ),
    grain: computed(() =>
      loaded.value && 'slice' in loaded.value ? loaded.value.grain : undefined,
    ),
    outside,
    voxels,
    overlays,
    isosurface,
    failure,
    range,
    isBusy: computed(() => busyCount.value > 0),
    refresh,
  });
}

export type Pane = ReturnType<typeof usePane>;
