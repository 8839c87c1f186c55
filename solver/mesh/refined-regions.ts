// Which regions of fixed refinement a block belongs to.
import { REGION_BOUNDS, type RegionSettings } from '../case/solver-schema.ts';
import { toMeridian } from '../geometry/meridian.kernel.ts';
import { triple } from '../geometry/region.ts';
import { forEachIndex } from './frame.ts';
import type { Leaf } from './leaf.ts';
import { gridPoint } from './metrics.ts';

/** Of a block. One that only touches a region, or is a hair inside it, stays out. */
const MARGIN = 1e-3;
const SHARES = [MARGIN, 0.5, 1 - MARGIN];

/** In a revolved mesh, as in the 2D case that it came from. */
function placeIn(leaf: Leaf, shares: number[]): number[] {
  const point = gridPoint(leaf, ...triple((axis) => shares[axis] * leaf.cells[axis]));
  return [...(leaf.root.patch.source?.isRevolved ? toMeridian(point) : point), 0];
}

function reachesInto(leaf: Leaf, region: RegionSettings): boolean {
  if (REGION_BOUNDS.flat().every((key) => region[key] === undefined)) return true;
  const { dimensions } = leaf.root;
  const samples: number[][] = [];
  forEachIndex([3, 3, dimensions === 3 ? 3 : 1], (...index) =>
    samples.push(
      placeIn(
        leaf,
        index.map((n) => SHARES[n]),
      ),
    ),
  );
  return REGION_BOUNDS.slice(0, dimensions).every(
    ([from, to], axis) =>
      samples.some((point) => point[axis] > (region[from] ?? -Infinity)) &&
      samples.some((point) => point[axis] < (region[to] ?? Infinity)),
  );
}

export function regionsOver(leaf: Leaf, regions: RegionSettings[]): RegionSettings[] {
  const centre = placeIn(leaf, [0.5, 0.5, 0.5]);
  return regions.filter((region) => (region.where?.at(centre) ?? 1) && reachesInto(leaf, region));
}
