import type { Ref } from 'vue';
import type { Point } from '../camera.ts';
import { useFieldStore } from '../field-store.ts';
import { useViewStore } from '../store.ts';
import type { Cutaway } from '../../../solver/results/scene/cutaway.ts';
import type { Orbit } from '../../../solver/results/scene/orbit.ts';
import { pickSurface } from './pick.ts';
import { useShownSolidStore } from './shown-store.ts';
import { useSolidStore } from './store.ts';

/** Finds what shows at a pixel: the slice, or a boundary. */
export function usePicking(
  orbit: Readonly<Ref<Orbit | undefined>>,
  cutaway: Readonly<Ref<Cutaway | undefined>>,
) {
  const [view, field] = [useViewStore(), useFieldStore()];
  const [solid, shown] = [useSolidStore(), useShownSolidStore()];

  return (pixel: Point) => {
    const [{ shell, slice }, from] = [shown, orbit.value];
    if (!from || !shell) return undefined;
    const showsResults = view.mode === 'results';
    // A probe reaches through clear walls, and a choice of boundary does not.
    const hasWalls = solid.walls !== 'hidden' && !(solid.walls === 'clear' && showsResults);
    const targets = (hasWalls ? shell.boundaries : []).map((surface, index) => ({
      surface,
      boundary: surface.name,
      values: field.outside?.fields.at(index)?.values,
    }));
    const onSlice = slice
      ? [{ surface: slice, boundary: undefined, values: field.loaded?.field.values }]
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
      if (slice && boundary === undefined) point[slice.plane.axis] = slice.plane.position;
      const block = { id: surface.blocks[polygon], level: surface.levels[polygon] };
      const value = showsResults ? values?.[polygon] : undefined;
      return [{ pixel, point, nearness, boundary, block, value }];
    });
    return hits.sort((a, b) => b.nearness - a.nearness).at(0);
  };
}
