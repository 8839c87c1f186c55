import { clamp, useElementSize } from '@vueuse/core';
import { computed, watch, watchEffect, type Ref } from 'vue';
import type { Point } from '../camera.ts';
import { useViewStore } from '../store.ts';
import type { Controls } from '../use-navigation.ts';
import {
  fitFraming,
  magnified,
  orbitOf,
  shifted,
  turned,
} from '../../../solver/results/scene/orbit.ts';
import { useShownSolidStore } from './shown-store.ts';
import { useSolidStore } from './store.ts';

/** Against the fitted view. */
const [FARTHEST, CLOSEST, AT_MARK] = [0.05, 1000, 4];

/** How the 3D mesh on view lies in an element, and how the user moves it. */
export function useOrbit(element: Readonly<Ref<HTMLElement | null>>) {
  const [view, solid, shown] = [useViewStore(), useSolidStore(), useShownSolidStore()];
  const { width, height } = useElementSize(element);
  const size = computed(() => ({ width: width.value, height: height.value }));

  const fitted = computed(() =>
    shown.shell && width.value >= 1 && height.value >= 1
      ? fitFraming(shown.shell.bounds, solid.angles, size.value)
      : undefined,
  );
  const orbit = computed(
    () => fitted.value && orbitOf(solid.angles, solid.framing ?? fitted.value, size.value),
  );

  function zoomAt(pixel: Point, factor: number) {
    if (!orbit.value || !fitted.value) return;
    const relative = orbit.value.zoom / fitted.value.zoom;
    const allowed = clamp(relative * factor, FARTHEST, CLOSEST) / relative;
    solid.framing = magnified(orbit.value, pixel, allowed);
  }

  const grab: Controls['grab'] = (gesture, pixel) => {
    const from = orbit.value;
    if (!from) return undefined;
    return (by) => {
      if (gesture === 'secondary') solid.framing = shifted(from, by);
      else if (gesture === 'zoom')
        zoomAt(pixel, (from.zoom / (orbit.value ?? from).zoom) * 1.01 ** -by[1]);
      else {
        // A view that kept fitting would swell and shrink as it turned.
        solid.framing = { centre: from.centre, zoom: from.zoom };
        solid.angles = turned(from, by);
      }
    };
  };

  watch([() => view.mark, () => fitted.value !== undefined], ([centre]) => {
    if (centre && fitted.value) solid.framing = { centre, zoom: AT_MARK * fitted.value.zoom };
  });

  watch(
    [() => solid.wantedSpan, size],
    ([wanted]) => {
      if (!wanted || width.value < 1) return;
      const zoom = Math.min(width.value / wanted.width, height.value / wanted.height);
      [solid.framing, solid.wantedSpan] = [{ centre: wanted.centre, zoom }, undefined];
    },
    { immediate: true },
  );
  watchEffect(() => {
    const { framing } = solid;
    if (framing && width.value < 1) return;
    solid.span = framing && {
      centre: framing.centre,
      width: width.value / framing.zoom,
      height: height.value / framing.zoom,
    };
  });

  return { orbit, grab, zoomAt };
}
