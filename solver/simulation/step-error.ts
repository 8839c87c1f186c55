import { norm } from '../kernel/vector.kernel.ts';
import { valuesAt } from '../numerics/block.ts';
import type { Flow } from '../numerics/flow.ts';

/** Of a species' typical amount. Radicals set the time of an ignition long before they show. */
const TRACE = 1e-9;

/**
 * For after a step in dual time that is `ratio` times as long as the last: the RMS of how far it bends
 * away from that one, relative to each variable's size. It grows with the square of the step.
 */
export function stepError({ mesh, storage, carrier }: Flow, ratio: number): number {
  const { conserved, backup, lastChange, primitive } = storage.cell;
  const firstSpecies = carrier.chemistry?.firstSpecies ?? Infinity;
  let squares = 0;
  for (const block of mesh.blocks) {
    block.forEachActiveCell((cell) => {
      const state = valuesAt(primitive, cell);
      const speed = norm(carrier.flowOf(state).velocity) + carrier.typicalSpeed;
      carrier.scales(state, speed).conserved.forEach((scale, n) => {
        const amount = conserved[n].data[cell];
        const bend = amount - backup[n].data[cell] - ratio * lastChange[n].data[cell];
        squares += (bend / (n < firstSpecies ? scale : Math.abs(amount) + TRACE * scale)) ** 2;
      });
    });
  }
  return Math.sqrt(squares / (mesh.cellCount * conserved.length));
}
