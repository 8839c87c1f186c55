import { useElementSize } from '@vueuse/core';
import { computed, type Ref } from 'vue';
import { layOutPlot } from '../../solver/results/plots/layout.ts';
import type { PlotView } from '../../solver/results/plots/plot-view.ts';
import { useUnitStore } from '../shell/units.ts';

/** In pixels. A smaller chart would be all margins. */
const LEAST_SIZE = 100;

/** Of a plot that fills an element. */
export function useLayout(
  area: Readonly<Ref<HTMLElement | null>>,
  plot: () => PlotView | undefined,
) {
  const [size, units] = [useElementSize(area), useUnitStore()];
  return computed(() => {
    const [width, height] = [size.width, size.height].map(({ value }) =>
      Math.max(value, LEAST_SIZE),
    );
    const shown = plot();
    return shown && layOutPlot(shown, width, height, units.system);
  });
}
