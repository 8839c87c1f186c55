import { errorAt, InputError, located } from '../../case/problem.ts';
import { triple } from '../../geometry/region.ts';
import type { Bounds, PlaneChoice } from '../solid/shapes.ts';
import { checkPlane, planeIn } from '../solid/slice.ts';

/** Of the mesh's extent. A node this near lies on the plane, however its blocks have rounded it. */
const ON_PLANE = 1e-10;

/**
 * A plane that lies on faces takes the cells on its high side, or the last ones at the mesh's end.
 * Throws an InputError if it misses the mesh.
 */
export function cuttingPlane(slab: Bounds, choice: PlaneChoice, dimensions: number) {
  if (dimensions === 2 && choice.normal === 'z') {
    const message = 'This run is 2D, and has no planes of constant z.';
    throw new InputError(errorAt('plane', 'results/no-plane', message, 'Use x or y.'));
  }
  const [min, max] = [slab.min, slab.max].map((end) =>
    triple((axis) => (axis < dimensions ? end[axis] : 0)),
  );
  located(
    (problem) => ({ ...problem, place: 'plane' }),
    () => {
      checkPlane({ min, max }, choice);
    },
  );
  const { axis, position } = planeIn({ min, max }, choice);
  const tolerance = ON_PLANE * (max[axis] - min[axis]);
  const upwards = position >= max[axis] - tolerance ? -1 : 1;
  const heightOf = (place: number) =>
    Math.abs(place - position) <= tolerance ? 0 : upwards * (place - position);
  return {
    axis,
    position,
    normal: triple((own) => Number(own === axis)),
    heightOf,
    meets: (block: Bounds) => heightOf(block.min[axis]) > 0 !== heightOf(block.max[axis]) > 0,
  };
}
