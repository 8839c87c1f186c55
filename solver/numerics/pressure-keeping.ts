import type { Vector } from '../kernel/vector.kernel.ts';
import type { Carrier } from '../physics/model.ts';

/** In a mixture, pressure is no linear function of the conserved variables, and slow flow cannot bear the difference. */
export const keepsPressure = ({ chemistry, lowMach }: Carrier) =>
  chemistry !== undefined && lowMach !== undefined;

/** Amounts that were averaged, with the pressure that they should have. It is as a state holds it. */
export function withPressure(carrier: Carrier, amounts: Vector, pressure: number): Vector {
  const state = carrier.primitive(amounts);
  return carrier.conserved(state.with(carrier.flowOf(state).velocity.length + 1, pressure));
}
