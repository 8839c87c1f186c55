// Steers Newton's method from a poor start to a steady state, by its CFL number in pseudo-time.
import { Newton, type NewtonStep } from '../numerics/implicit/newton.ts';
import { isRoundOff, noiseOf, spreadOf, type Reading } from './convergence.ts';
import type { Marcher } from './marcher.ts';
import type { Progress, SteadySolver, Tolerance } from './steady-solver.ts';

export interface NewtonState {
  cfl: number;
  isFrozen: boolean;
  /** The least residual so far, and the steps since it last halved. */
  best: number;
  idleSteps: number;
  last?: NewtonStep & { cfl: number };
  previous?: Reading;
}

const env = (name: string, value: number) => Number(process.env[name] ?? value);
const [LEAST_CFL, MOST_CFL] = [0.05, 1e9];
const KRYLOV_TOLERANCE = env('KT', 0.05);
/** Steps without progress, after which the limiters are frozen, and after which the run has stalled. */
const IDLE_TO_FREEZE = env('IF', 4);
const IDLE_TO_STALL = { loose: 40, strict: 80 };
/** Of the state, in one step. Limiters that were frozen in a flow still forming would stay too low. */
const CALM = env('CALM', 0.02);

function nextCfl(cfl: number, { share, before, after, reduction }: NewtonStep): number {
  if (share === 0) return cfl / 8;
  if (share < 1) return cfl * Math.max(share, 0.25) ** env('SP', 1);
  if (reduction > env('RB', 0.5)) return cfl / 2;
  if (reduction > 2 * KRYLOV_TOLERANCE) return cfl;
  // Switched evolution relaxation (Mulder and van Leer 1985), with a least rate of growth.
  const gain = before / after;
  return (
    cfl * (gain < 0.5 ? 1 : Math.min(Math.max(env('GF', 2) * gain, env('GM', 1.5)), env('GX', 10)))
  );
}

export class NewtonControl implements SteadySolver {
  readonly state: NewtonState;
  readonly usualSteps = 10;
  private readonly marcher: Marcher;
  private readonly newton: Newton;

  constructor(marcher: Marcher, saved?: NewtonState) {
    const settings = marcher.prepared.settings.numerics.newton;
    // A flow that comes from another mesh is nearly there.
    const cfl = settings.startCfl * (marcher.state.step > 0 ? env('NM', 10) : 1);
    this.marcher = marcher;
    this.newton = new Newton(marcher.flow, settings);
    this.state = saved ?? { cfl, isFrozen: false, best: Number.MAX_VALUE, idleSteps: 0 };
    marcher.flow.setLimiters(this.state.isFrozen ? 'frozen' : 'free');
  }

  get hasBrokenDown(): boolean {
    return this.state.cfl < LEAST_CFL;
  }

  advance(): boolean {
    const { marcher, state } = this;
    const { flow } = marcher;
    const { cfl } = state;
    flow.backUp();
    const limiters = state.isFrozen ? 'frozen' : 'free';
    let step = this.newton.step({
      cfl,
      limiters,
      tolerance: KRYLOV_TOLERANCE,
      noise: noiseOf(flow),
    });
    if (!flow.isHealthy) {
      flow.restore();
      step = { ...step, share: 0 };
    }
    if (env('DBG', 0))
      console.error(
        marcher.state.step,
        flow.mesh.cellCount,
        'cfl',
        cfl.toPrecision(2),
        limiters,
        Object.entries(step)
          .map(([k, v]) => `${k} ${Number(v.toPrecision(2))}`)
          .join(' '),
        Math.round(performance.now()),
      );
    state.cfl = Math.min(nextCfl(cfl, step), MOST_CFL);
    state.last = { ...step, cfl };
    state.idleSteps++;
    marcher.count(1);
    return true;
  }

  judge(reading: Reading, tolerance: Tolerance): Progress {
    const { state } = this;
    const { last, previous = reading } = state;
    state.previous = reading;
    if (isRoundOff(reading, this.marcher.flow)) return 'settled';
    if (!last || last.share === 0) return this.waited(tolerance);
    // Only a whole step that all but solves its equations shows how far the flow still has to go.
    const isTelling =
      last.share === 1 &&
      (last.after < 0.5 * last.before ||
        last.cfl > env('TC', 1e4) ||
        reading.drop < 0.01 * tolerance.residual);
    const isStill =
      last.change <= 0.01 * tolerance.change ||
      (last.change <= env('CH', 10) * tolerance.change &&
        spreadOf([previous, reading]) <= env('CS', 3) * tolerance.change);
    if (
      isTelling &&
      isStill &&
      reading.drop <= tolerance.residual &&
      reading.imbalance <= tolerance.change
    )
      return 'settled';
    if (reading.drop < 0.5 * state.best) Object.assign(state, { best: reading.drop, idleSteps: 0 });
    if (!state.isFrozen && state.idleSteps >= IDLE_TO_FREEZE && last.change < CALM)
      Object.assign(state, { isFrozen: true, idleSteps: 0, best: reading.drop });
    return this.waited(tolerance);
  }

  forget(): void {
    Object.assign(this.state, { best: Number.MAX_VALUE, idleSteps: 0, previous: undefined });
  }

  release(): void {
    this.newton.release();
  }

  private waited({ isLoose }: Tolerance): Progress {
    const patience = IDLE_TO_STALL[isLoose ? 'loose' : 'strict'];
    return this.hasBrokenDown || this.state.idleSteps > patience ? 'stalled' : 'going';
  }
}
