import type { Triple } from '../../geometry/region.ts';
import type { DerivedField } from '../../physics/model.ts';

/** A place at which a plot reads the solution. */
export interface Station {
  position: Triple;
  /** Along the line or the boundary, from its start. */
  distance: number;
  read: (field: DerivedField) => number;
}
