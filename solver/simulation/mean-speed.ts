// Finds the driving force at which a periodic flow has a given mean speed.
import type { Flow } from '../numerics/flow.ts';

export interface DriveState {
  force: number;
  /** The logarithms of the last force that was tried, and of the share of the speed that it gave. */
  tried?: [force: number, speed: number];
}

/** The force goes with the speed to a power: 1 in laminar flow, and nearly 2 in turbulent flow. */
const POWERS = { least: 1, first: 1.5, most: 2.2 };
/** Of the logarithm, in one correction. */
const LARGEST_ERROR = 1;

/** The logarithm of the mean speed over the wanted one, by mass. For after `flow.measure`. */
export function speedError(flow: Flow): number {
  const { carrier, storage } = flow;
  if (!carrier.drive) return 0;
  const [mass, momentum] = storage.tally.contents.map((field) => flow.sumOf(field));
  return Math.log(Math.max(momentum / mass / carrier.drive.meanSpeed, Math.exp(-LARGEST_ERROR)));
}

/** One step of the secant method, for a flow that has settled under the present force. */
export function corrected({ force, tried }: DriveState, error: number): DriveState {
  const slope = tried ? (Math.log(force) - tried[0]) / (error - tried[1]) : NaN;
  const power = Number.isFinite(slope)
    ? Math.min(Math.max(slope, POWERS.least), POWERS.most)
    : POWERS.first;
  return {
    force: force * Math.exp(-power * Math.min(error, LARGEST_ERROR)),
    tried: [Math.log(force), error],
  };
}
