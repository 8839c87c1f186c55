// A choked chamber fills far more slowly than its flow pattern forms. Multiplying all densities and
// pressures by one factor maps a solution of the Euler equations onto another, so where no boundary
// sets the pressure, the level at which inflow and outflow balance can be jumped to.
import type { SteadySettings } from '../case/solver-schema.ts';
import type { Flow } from '../numerics/flow.ts';
import { isWall } from '../physics/model.ts';
import { massFlowOut, volumeMean } from './measurements.ts';

const LARGEST_JUMP = 0.2;

/** The logarithm of the factor that would balance the flows as last measured; 0 if none can. */
export function levelDeficit(flow: Flow): number {
  let [net, slope] = [0, 0];
  for (const [name, { levelExponent }] of flow.carrier.boundaries) {
    if (levelExponent === undefined) return 0;
    const outflow = massFlowOut(flow, name);
    net += outflow;
    slope += levelExponent * outflow;
  }
  return slope > 0 ? Math.max(-LARGEST_JUMP, Math.min(-net / slope, LARGEST_JUMP)) : 0;
}

/** The mean density or pressure, if no boundary lets gas through. */
export function closedContent(
  flow: Flow,
  kept: SteadySettings['closedVolume'],
): number | undefined {
  const { boundaries, flowOf, pressureOf } = flow.carrier;
  if (![...boundaries.values()].every(isWall)) return undefined;
  return volumeMean(flow, kept === 'mass' ? (state) => flowOf(state).density : pressureOf);
}

export function raiseLevel(flow: Flow, logarithm: number): void {
  const factor = Math.exp(logarithm);
  for (const { data } of flow.storage.cell.conserved) {
    for (const block of flow.mesh.blocks) block.forEachCell((cell) => (data[cell] *= factor));
  }
  flow.settle();
}
