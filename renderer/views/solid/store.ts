import { defineStore } from 'pinia';
import { computed, ref, shallowRef } from 'vue';
import type { PlaneChoice } from '../../../solver/results/solid/shapes.ts';
import type { PictureOptions, WallStyle } from '../../../solver/results/views.ts';
import {
  ALONG_AXIS,
  AXES,
  OBLIQUE,
  type Angles,
  type Framing,
} from '../../../solver/results/scene/orbit.ts';

/** What a 3D view shows, and from where. */
export const useSolidStore = defineStore('solid', () => {
  const normal = ref<PlaneChoice['normal']>('z');
  /** Each direction keeps its own. Missing for the middle. */
  const positions = shallowRef<Partial<Record<PlaneChoice['normal'], number>>>({});
  const walls = ref<WallStyle>('cut');
  const angles = shallowRef<Angles>(OBLIQUE);
  /** Missing while the view fits the mesh. */
  const framing = shallowRef<Framing>();
  /** What the viewport spans while it does not fit the mesh, and what it is to span once it knows its size. */
  const [span, wantedSpan] = [
    shallowRef<PictureOptions['framing']>(),
    shallowRef<PictureOptions['framing']>(),
  ];

  const plane = computed(() => ({ normal: normal.value, position: positions.value[normal.value] }));

  function moveSlice(position: number | undefined) {
    positions.value = { ...positions.value, [normal.value]: position };
  }

  /** Obliquely, without an axis. */
  function lookAlong(axis?: PlaneChoice['normal']) {
    angles.value = axis ? ALONG_AXIS[AXES.indexOf(axis)] : OBLIQUE;
    framing.value = undefined;
  }

  function reset() {
    normal.value = 'z';
    positions.value = {};
    if (walls.value === 'quarter') walls.value = 'cut';
    lookAlong();
  }

  return { normal, plane, walls, angles, framing, span, wantedSpan, moveSlice, lookAlong, reset };
});
