import { ownReach, valuesAt } from '../numerics/block.ts';
import type { Flow } from '../numerics/flow.ts';
import type { State } from '../physics/model.ts';

/**
 * The largest x at which a quantity is positive, by linear interpolation to where it passes zero.
 * 0 if it is nowhere. For after `flow.measure`, which brings the ghosts up to date.
 */
export function extentOf({ mesh, storage }: Flow, excess: (state: State) => number): number {
  const { primitive, centroid } = storage.cell;
  const reaches = storage.face.reach.map(([alongX]) => alongX.data);
  let farthest = -Infinity;
  for (const block of mesh.blocks) {
    block.forEachActiveCell((cell) => {
      const own = excess(valuesAt(primitive, cell));
      if (!(own > 0)) return;
      const x = centroid[0].data[cell];
      farthest = Math.max(farthest, x);
      if (block.isCut) return;
      for (let side = 0; side < 2 * storage.dimensions; side++) {
        const face = block.face(cell, side);
        const [near, far] = [reaches[ownReach(side)][face], -reaches[1 - ownReach(side)][face]];
        // Finer neighbours leave the ghost unset. A coarser one lies twice as far from the face.
        const span = near + Math.min(Math.max(far, 0), 2 * near);
        const other = span > 0 ? excess(valuesAt(primitive, block.beside(cell, side))) : NaN;
        if (other <= 0) farthest = Math.max(farthest, x + (span * own) / (own - other));
      }
    });
  }
  return farthest > -Infinity ? farthest : 0;
}

/** Of the cell whose centroid is nearest to a point. */
export function stateNear({ mesh, storage }: Flow, point: number[]): State {
  const { primitive, centroid } = storage.cell;
  let [nearest, least] = [0, Infinity];
  for (const block of mesh.blocks) {
    block.forEachActiveCell((cell) => {
      const squared = centroid.reduce(
        (total, { data }, axis) => total + (data[cell] - point[axis]) ** 2,
        0,
      );
      if (squared < least) [nearest, least] = [cell, squared];
    });
  }
  return valuesAt(primitive, nearest);
}
