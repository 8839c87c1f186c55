import type { Ref } from 'vue';
import { useDisplayStore } from '../display/store.ts';
import type { Point } from '../camera.ts';
import { useShownPane } from '../use-shown-pane.ts';
import { useViewStore } from '../store.ts';
import type { Cutaway } from '../../../solver/results/scene/cutaway.ts';
import type { Orbit } from '../../../solver/results/scene/orbit.ts';
import { pickSurface } from './pick.ts';
import { useShownSolidStore } from './shown-store.ts';
import type { Shell, Slice } from '../../../solver/results/solid/shapes.ts';

/** Finds what shows at a pixel: the slice, or a boundary. */
export function usePicking(
  surfaces: () => { shell?: Shell; slice?: Slice },
  orbit: Readonly<Ref<Orbit | undefined>>,
  cutaway: Readonly<Ref<Cutaway | undefined>>,
) {
  const [view, pane, shown] = [useViewStore(), useShownPane(), useShownSolidStore()];

  return (pixel: Point) => {
    const [{ shell, slice }, from] = [surfaces(), orbit.value];
    if (!from || !shell) return undefined;
    const showsResults = view.mode === 'results';
    // A probe reaches through clear walls, and a choice of boundary does not.
    const hasWalls = shown.walls !== 'hidden' && !(shown.walls === 'clear' && showsResults);
    const targets = (hasWalls ? shell.boundaries : []).map((surface, index) => ({
      surface,
      boundary: surface.name,
      values: pane.outside?.fields.at(index)?.values,
    }));
    const onSlice = slice
      ? [{ surface: slice, boundary: undefined, values: pane.loaded?.field.values }]
      : [];
    const hits = [...targets, ...onSlice].flatMap(({ surface, boundary, values }) => {
      const hit = pickSurface(
        surface,
        from,
        pixel,
        boundary === undefined ? undefined : cutaway.value,
      );
      if (!hit) return [];
      const { polygon, point, nearness } = hit;
      // Single precision would leave it a little to one side of the plane.
      if (
        slice &&
        boundary === undefined &&
        shown.walls !== 'quarter' &&
        !useDisplayStore().options.explosion
      )
        point[slice.plane.axis] = slice.plane.position;
      const block = { id: surface.blocks[polygon], level: surface.levels[polygon] };
      const value = showsResults ? values?.[polygon] : undefined;
      return [{ pixel, point, nearness, boundary, block, value }];
    });
    return hits.sort((a, b) => b.nearness - a.nearness).at(0);
  };
}
