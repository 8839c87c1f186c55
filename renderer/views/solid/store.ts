import { defineStore } from 'pinia';
import { computed, ref, shallowRef } from 'vue';
import type { PlaneChoice } from '../../../solver/results/solid/shapes.ts';
import type { Scene } from '../../../solver/results/views.ts';
import { ALONG_AXIS, AXES, OBLIQUE, type Angles, type Framing } from '../../../solver/results/scene/orbit.ts';

export const WALL_STYLES = {
  cut: 'Cut away',
  clear: 'See-through',
  solid: 'Solid',
  hidden: 'Hidden',
};

export type WallStyle = keyof typeof WALL_STYLES;

/** What a 3D view shows, and from where. */
export const useSolidStore = defineStore('solid', () => {
  const normal = ref<PlaneChoice['normal']>('z');
  /** Each direction keeps its own. Missing for the middle. */
  const positions = shallowRef<Partial<Record<PlaneChoice['normal'], number>>>({});
  const walls = ref<WallStyle>('cut');
  const angles = shallowRef<Angles>(OBLIQUE);
  /** Missing while the view fits the mesh. */
  const framing = shallowRef<Framing>();
  /** Set while a solution is on view. */
  const capture = shallowRef<() => Promise<Scene>>();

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
    lookAlong();
  }

  return { normal, plane, walls, angles, framing, capture, moveSlice, lookAlong, reset };
});
