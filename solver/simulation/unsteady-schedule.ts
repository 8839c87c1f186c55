import { isDualTime, type UnsteadySettings } from '../case/solver-schema.ts';
import { DualTime } from './dual-time.ts';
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
  settings: UnsteadySettings,
  state: UnsteadyState = { snapshotsKept: 0, samplesTaken: 0, lastSample: 0, lastRegrid: 0 },
): Schedule {
  const { endTime, snapshots } = settings;
  const dual = isDualTime(settings) ? new DualTime(marcher, settings) : undefined;
  const { levels, interval } = marcher.prepared.settings.mesh;
  const now = marcher.state;
  const fraction = () => (endTime > 0 ? now.time / endTime : 1);

  function advance() {
    if (levels > 0 && now.step >= state.lastRegrid + interval) {
      dual?.release();
      // No wave outruns one cell in an explicit step, nor should the flow in a longer one.
      marcher.adapt(interval * Math.min(marcher.cfl, 1));
      state.lastRegrid = now.step;
    }
    const next = state.snapshotsKept + 1;
    const target = next === snapshots ? endTime : (endTime * next) / snapshots;
    const untilRegrid = levels > 0 ? state.lastRegrid + interval - now.step : Infinity;
    const steps = Math.min(marcher.batchSteps, untilRegrid);
    if (!(dual ? dual.step(target) : marcher.march(steps, target))) return false;

    const isSnapshot = now.time === target;
    if (isSnapshot) state.snapshotsKept = next;
    if (now.time === endTime) marcher.ending = 'finished';
    const samplesDue = Math.floor(MOST_SAMPLES * fraction());
    const isDue =
      samplesDue > state.samplesTaken && now.step >= state.lastSample + FEWEST_STEPS_A_SAMPLE;
    if (isSnapshot || isDue || dual) {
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
