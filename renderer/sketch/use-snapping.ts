import { useKeyModifier } from '@vueuse/core';
import { computed, type Ref } from 'vue';
import { keyPointsOf, onGrid, snapped, type Snap } from '../../solver/sketch/editing/snap.ts';
import { useUnitStore } from '../shell/units.ts';
import type { Point, Projection } from '../views/camera.ts';
import { gridStep, REACH } from './screen.ts';
import { useSketchStore } from './store.ts';
import { useBackdrop } from './use-backdrop.ts';

/** `also` are further points to snap to, and `without` is a shape that is on the move. */
export type Snapper = (pixel: Point, options?: { also?: Point[]; without?: number }) => Snap;

export function useSnapping(projection: Readonly<Ref<Projection>>): Snapper {
  const [sketch, units, backdrop] = [useSketchStore(), useUnitStore(), useBackdrop()];
  const isAltDown = useKeyModifier('Alt', { events: ['keydown', 'keyup', 'pointermove'] });
  const magnets = computed(() =>
    sketch.settled.shapes
      .filter(({ solids }) => !solids)
      .map((shape) => ({ ...shape, points: keyPointsOf(shape) })),
  );

  return (pixel, { also = [], without } = {}) => {
    const { toWorld, zoom } = projection.value;
    const [pointer, unit] = [toWorld(pixel), units.unitFor('length', 0)];
    if (!sketch.snaps || isAltDown.value) {
      // No finer than a pixel, so that the numbers stay short.
      const step = gridStep(projection.value, unit, 0.5);
      return { point: [onGrid(pointer[0], step), onGrid(pointer[1], step)], guides: [] };
    }
    const others = magnets.value.filter(({ index }) => index !== without);
    return snapped(pointer, {
      points: [...also, [0, 0], ...others.flatMap(({ points }) => points)],
      outlines: [backdrop.value, ...others.map(({ contours }) => contours)],
      reach: REACH / zoom,
      step: gridStep(projection.value, unit),
    });
  };
}
