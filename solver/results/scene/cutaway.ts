import { dot } from '../../geometry/space.ts';
import { triple, type Triple } from '../../geometry/region.ts';
import type { Bounds, Plane } from '../solid/shapes.ts';
import { diagonalOf, type Orbit } from './orbit.ts';

/** Keeps what lies on the side of its normal. */
export interface Cutaway {
  origin: Triple;
  normal: Triple;
}

/** Of the mesh's size. A boundary in the plane goes too, or it would flicker through the slice. */
const MARGIN = 1e-5;

/** Takes away all that lies between the slice and the eye. */
export function cutawayAt({ axis, position }: Plane, bounds: Bounds, { toward }: Orbit): Cutaway {
  // Seen edge-on, rounding must not choose the side.
  const away = toward[axis] > -1e-9 ? -1 : 1;
  const place = position + away * MARGIN * diagonalOf(bounds);
  return {
    origin: triple((n) => (n === axis ? place : 0)),
    normal: triple((n) => (n === axis ? away : 0)),
  };
}

export const keeps = ({ origin, normal }: Cutaway, point: Triple) =>
  dot(point, normal) >= dot(origin, normal);
