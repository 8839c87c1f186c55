// Steers Newton's method from a poor start to a steady state, by its CFL number in pseudo-time.
import type { LimiterMode } from '../numerics/flow.ts';
import { Newton, type NewtonStep } from '../numerics/implicit/newton.ts';
import { isRoundOff, noiseOf, spreadOf, type Reading } from './convergence.ts';
import type { Marcher } from './marcher.ts';
import type { Progress, SteadySolver, Tolerance } from './steady-solver.ts';

export interface NewtonState {
  cfl: number;
  /** They are fixed at zero while the flow first forms. */
  limiters: LimiterMode;
  /** How often it has gone back to the state that it was given. */
  restarts: number;
  /** The least residual so far, and the steps since it last halved. */
  best: number;
  idleSteps: number;
  last?: NewtonStep & { cfl: number };
  previous?: Reading;
}

const env = (name: string, value: number) => Number(process.env[name] ?? value);
const [LEAST_CFL, MOST_CFL] = [0.05, 1e9];
const KRYLOV_TOLERANCE = env('KT', 0.05);
const MOST_RESTARTS = 2;
/** Each restart makes the steps this many times more careful. */
const CARE = 4;
/** Steps without progress, after which the limiters are frozen, and after which the run has stalled. */
const IDLE_TO_FREEZE = env('IF', 4);
const IDLE_TO_STALL = { loose: 40, strict: 80 };
/** Of the state, in one step. Limiters that were frozen in a flow still forming would stay too low. */
const CALM = env('CALM', 0.02);
const NO_PROGRESS = { best: Number.MAX_VALUE, idleSteps: 0, previous: undefined };

function nextCfl(cfl: number, { share, before, after, reduction }: NewtonStep): number {
  if (share === 0) return Math.min(cfl, env('CAP', 1e4)) / 8;
  if (share < 1) return Math.min(cfl, env('CAP', 1e4)) * Math.max(share, 0.25) ** env('SP', 1);
  if (reduction > env('RB', 0.5)) return Math.min(cfl, env('CAP', 1e4)) / 2;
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
    const { flow, prepared, state } = marcher;
    const settings = prepared.settings.numerics.newton;
    // A flow that comes from another mesh is nearly there.
    const cfl = settings.startCfl * (state.step > 0 ? env('NM', 10) : 1);
    this.marcher = marcher;
    this.newton = new Newton(flow, settings);
    this.state = saved ?? { cfl, limiters: 'free', restarts: 0, ...NO_PROGRESS };
    flow.backUp();
    flow.setLimiters(this.state.limiters);
    if (state.step === 0 && env('FO', 1)) this.startAtFirstOrder();
  }

  get hasBrokenDown(): boolean {
    return this.state.restarts > MOST_RESTARTS;
  }

  advance(): boolean {
    const { marcher, state } = this;
    const { cfl, limiters } = state;
    const step = this.newton.step({
      cfl,
      caution: CARE ** state.restarts,
      limiters,
      tolerance: KRYLOV_TOLERANCE,
      noise: noiseOf(marcher.flow),
    });
    if (env('DBG', 0))
      console.error(
        marcher.state.step,
        marcher.flow.mesh.cellCount,
        'cfl',
        cfl.toPrecision(2),
        limiters,
        Object.entries(step)
          .map(([k, v]) => `${k} ${Number(v.toPrecision(2))}`)
          .join(' '),
        Math.round(performance.now()),
      ); // DEBUG
    state.cfl = Math.min(nextCfl(cfl, step), MOST_CFL);
    state.last = { ...step, cfl };
    state.idleSteps++;
    marcher.count(1);
    if (state.cfl < LEAST_CFL) this.restart();
    return true;
  }

  judge(reading: Reading, tolerance: Tolerance): Progress {
    const { state } = this;
    const { last, previous = reading, limiters } = state;
    state.previous = reading;
    if (this.hasBrokenDown) return 'stalled';
    if (limiters !== 'fixed' && isRoundOff(reading, this.marcher.flow)) return 'settled';
    if (limiters !== 'fixed' && this.hasSettled([previous, reading], tolerance)) return 'settled';
    if (reading.drop < 0.5 * state.best) Object.assign(state, { best: reading.drop, idleSteps: 0 });
    const isCalm = last !== undefined && last.share > 0 && last.change < CALM;
    if (limiters === 'fixed' && isCalm && last.cfl > env('FOC', 30)) this.useLimiters('free');
    if (limiters === 'free' && isCalm && state.idleSteps >= IDLE_TO_FREEZE)
      this.useLimiters('frozen');
    if (state.idleSteps <= IDLE_TO_STALL[tolerance.isLoose ? 'loose' : 'strict']) return 'going';
    if (limiters !== 'fixed') return 'stalled';
    this.useLimiters('free');
    return 'going';
  }

  forget(): void {
    Object.assign(this.state, NO_PROGRESS);
  }

  release(): void {
    this.newton.release();
  }

  private hasSettled(readings: Reading[], { residual, change }: Tolerance): boolean {
    const { last } = this.state;
    const [, { drop, imbalance }] = readings;
    if (last?.share !== 1 || drop > residual || imbalance > change) return false;
    // Only a step that all but solves its equations shows how far the flow still has to go.
    const isTelling =
      last.after < 0.5 * last.before || last.cfl > env('TC', 1e3) || drop < 0.01 * residual;
    return (
      isTelling &&
      (last.change <= 0.01 * change ||
        (last.change <= env('CH', 10) * change && spreadOf(readings) <= env('CS', 3) * change))
    );
  }

  private useLimiters(limiters: LimiterMode) {
    if (this.state.limiters === 'fixed') this.state.cfl = Math.min(this.state.cfl, env('CF', 100));
    Object.assign(this.state, { limiters, ...NO_PROGRESS });
    this.marcher.flow.setLimiters(limiters);
  }

  private startAtFirstOrder() {
    const { flow, prepared } = this.marcher;
    if (prepared.settings.numerics.limiter === 'none') return;
    this.useLimiters('fixed');
    flow.flattenSlopes();
  }

  private restart() {
    const { marcher, state } = this;
    marcher.flow.restore();
    state.restarts++;
    if (this.hasBrokenDown) return;
    const cfl = marcher.prepared.settings.numerics.newton.startCfl / CARE ** state.restarts;
    Object.assign(state, { cfl, last: undefined });
    this.useLimiters('free');
    this.startAtFirstOrder();
    marcher.listener.log(
      "Newton's method went astray, and starts again on this mesh with more care.",
    );
  }
}
