import type { UnsteadySettings } from '../case/solver-schema.ts';
import type { Marcher, Schedule } from './marcher.ts';

export interface UnsteadyState {
  snapshotsKept: number;
  samplesTaken: number;
  lastSample: number;
  lastRegrid: number;
}

const MOST_SAMPLES = 400;
/** A sample costs as much as a stage. */
const FEWEST_STEPS_A_SAMPLE = 16;

export function unsteadySchedule(
  marcher: Marcher,
  { endTime, snapshots }: UnsteadySettings,
  state: UnsteadyState = { snapshotsKept: 0, samplesTaken: 0, lastSample: 0, lastRegrid: 0 },
): Schedule {
  const { levels, interval } = marcher.prepared.settings.mesh;
  const now = marcher.state;
  const fraction = () => (endTime > 0 ? now.time / endTime : 1);

  function advance() {
    if (levels > 0 && now.step >= state.lastRegrid + interval) {
      // No wave outruns one cell a step.
      marcher.adapt(interval * Math.min(marcher.cfl, 1));
      state.lastRegrid = now.step;
    }
    const next = state.snapshotsKept + 1;
    const target = next === snapshots ? endTime : (endTime * next) / snapshots;
    const untilRegrid = levels > 0 ? state.lastRegrid + interval - now.step : Infinity;
    if (!marcher.march(Math.min(marcher.batchSteps, untilRegrid), target)) return false;

    const isSnapshot = now.time === target;
    if (isSnapshot) state.snapshotsKept = next;
    if (now.time === endTime) marcher.ending = 'finished';
    const samplesDue = Math.floor(MOST_SAMPLES * fraction());
    const isDue =
      samplesDue > state.samplesTaken && now.step >= state.lastSample + FEWEST_STEPS_A_SAMPLE;
    if (isSnapshot || isDue) {
      state.lastSample = now.step;
      state.samplesTaken = samplesDue;
      marcher.listener.sample(marcher.measure());
    }
    return isSnapshot;
  }

  return {
    state,
    advance,
    progress: () => ({ fraction: fraction(), activity: 'Stepping in time' }),
  };
}
