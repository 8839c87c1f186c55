// Convergence by many cheap steps: the explicit smoother alone, or within multigrid cycles.
import type { LimiterMode } from '../numerics/flow.ts';
import { Multigrid } from '../numerics/implicit/multigrid.ts';
import { timeScheme } from '../numerics/time-schemes.ts';
import { isRoundOff, mean, returnSteps, spreadOf, trendOf, type Reading } from './convergence.ts';
import type { Marcher } from './marcher.ts';
import { levelDeficit, raiseLevel } from './pressure-level.ts';
import type { Progress, SteadySolver, Tolerance } from './steady-solver.ts';

export interface RelaxationState {
  /** The steps over which results must hold still. */
  window: number;
  /** Since the mesh or the limiters last changed. */
  readings: Reading[];
  deficits: number[];
  limiters: LimiterMode;
  setbacks: number;
}

/** The residual has stalled if it falls by less than STALL between two spans of this many windows. */
const STALL_WINDOWS = 2;
const [STALL, SLOW_STALL] = [0.9, 0.99];
const LARGEST_SWING = 0.01;
/** A steady drift moves the mean by half of the swing. */
const DRIFT_SHARE = 0.25;
/** In windows. */
const PATIENCE = 80;
const CYCLES_A_BATCH = 5;
const CYCLES_A_WINDOW = { fewest: 20, most: 40 };
/** As in CycleControl. */
const [BOOST, TRUST] = [20, 0.8];
/** Cycles have a setback when their residual grows to this many times its least. */
const SETBACK = 4;
const MOST_SETBACKS = 4;
/** They have broken down if it does so within a batch, and to more than this. */
const WILD = 0.05;

export function createMultigrid({ flow, prepared }: Marcher): Multigrid {
  const { numerics } = prepared.settings;
  return new Multigrid(flow, numerics.multigrid, timeScheme(numerics, true).stages);
}

/** Each retry after a breakdown halves the step. That, and each setback, halves all that is bold. */
export const cycleControl = ({ cfl, state }: Marcher, keepsBlocks: boolean, setbacks = 0) => ({
  cfl,
  boost: BOOST / 2 ** (state.retries + setbacks),
  trust: TRUST / 2 ** (state.retries + setbacks),
  keepsBlocks,
});

export class Relaxation implements SteadySolver {
  readonly state: RelaxationState;
  readonly hasBrokenDown = false;
  private readonly marcher: Marcher;
  private readonly multigrid?: Multigrid;

  constructor(marcher: Marcher, method: 'explicit' | 'multigrid', saved?: RelaxationState) {
    this.marcher = marcher;
    this.multigrid = method === 'multigrid' ? createMultigrid(marcher) : undefined;
    const steps = returnSteps(marcher.flow, marcher.cfl);
    const window = this.multigrid
      ? Math.min(
          Math.max(Math.ceil(steps / 2 ** (this.multigrid.levels + 1)), CYCLES_A_WINDOW.fewest),
          CYCLES_A_WINDOW.most,
        )
      : steps;
    this.state = saved ?? { window, readings: [], deficits: [], limiters: 'free', setbacks: 0 };
    marcher.flow.setLimiters(this.state.limiters);
  }

  get usualSteps(): number {
    return 2 * this.state.window;
  }

  private get batchSteps(): number {
    const { batchSteps } = this.marcher;
    return this.multigrid ? Math.min(Math.ceil(batchSteps / 4), CYCLES_A_BATCH) : batchSteps;
  }

  /** Diffusion, and multigrid, have no time of their own that could be told beforehand. */
  private get goesByWaves(): boolean {
    return !this.multigrid && !this.marcher.flow.storage.isViscous;
  }

  advance(mostSteps: number): boolean {
    const { marcher, multigrid } = this;
    const count = Math.min(this.batchSteps, mostSteps);
    const isTaken = multigrid ? this.cycle(multigrid, count) : marcher.march(count);
    // Going back has reset the limiters, which must be able to fall again.
    if (!isTaken && this.state.limiters === 'fixed') this.useLimiters('frozen');
    return isTaken;
  }

  judge(reading: Reading, tolerance: Tolerance): Progress {
    this.state.readings.push(reading);
    if (this.hasSettled(reading, tolerance)) return 'settled';
    if (this.hasStalled(tolerance)) return 'stalled';
    this.noteSetback(reading);
    this.correctLevel();
    return 'going';
  }

  forget(): void {
    this.state.readings = [];
  }

  release(): void {
    this.multigrid?.release();
  }

  /** The readings of the last so many steps, once that many have passed. */
  private recent(steps: number): Reading[] | undefined {
    const { readings } = this.state;
    const first = readings.findLastIndex(({ step }) => step <= this.marcher.state.step - steps);
    return first < 0 ? undefined : readings.slice(first);
  }

  private hasSettled(reading: Reading, { residual, change, isLoose }: Tolerance): boolean {
    const { window, readings } = this.state;
    const { flow } = this.marcher;
    if (isRoundOff(reading, flow)) return true;
    if (reading.drop > residual && reading.residual > flow.backend.epsilon) return false;
    // While the residual halves, the results change by as much as they still have to.
    const twice = readings.findLast(({ drop }) => drop >= 2 * reading.drop) ?? readings[0];
    const halving = this.goesByWaves ? 0 : reading.step - twice.step;
    const recent = this.recent(Math.max((isLoose ? 0.5 : 1) * window, halving));
    return recent !== undefined && Math.max(spreadOf(recent), reading.imbalance) <= change;
  }

  private hasStalled({ change, isLoose }: Tolerance): boolean {
    const { marcher, state } = this;
    const elapsed = marcher.state.step - state.readings[0].step;
    const windows = (isLoose ? 1 : 2) * STALL_WINDOWS * state.window;
    // What is left once the limiters stand still, such as heat in dead water, fades slowly.
    const isSlow = !this.goesByWaves || state.limiters === 'fixed';
    const recent = this.recent(Math.max(windows, isSlow ? elapsed / 2 : 0));
    if (!recent) return false;
    const drops = recent.map(({ drop }) => drop);
    const half = recent.length >> 1;
    const stall = state.limiters === 'fixed' ? SLOW_STALL : STALL;
    if (mean(drops.slice(half)) < stall * mean(drops.slice(0, half))) return false;
    // Sound that rings in a chamber dies slowly, and is no stall. A coarse mesh is the cheapest
    // place to wait for it, but not for ever.
    const swing = Math.max(spreadOf(recent), ...recent.map(({ imbalance }) => imbalance));
    const isCalm = swing <= LARGEST_SWING;
    const isOverdue = elapsed >= PATIENCE * state.window;
    if (isLoose || !(isCalm || isOverdue)) return isCalm || isOverdue;
    if (state.limiters === 'free') {
      marcher.listener.log('The residuals have stalled; freezing the limiters.');
      this.useLimiters('frozen');
    } else if (state.limiters === 'frozen' && swing <= change) this.useLimiters('fixed');
    // Results that drift one way are still on their way.
    else return trendOf(recent) <= Math.max(change, isOverdue ? DRIFT_SHARE * swing : 0);
    return false;
  }

  private cycle(multigrid: Multigrid, count: number): boolean {
    const { marcher, state } = this;
    let first = 0;
    return marcher.iterate(count, (cycle) => {
      const residual = multigrid.cycle(cycleControl(marcher, cycle > 0, state.setbacks));
      first ||= residual;
      return (
        (cycle === count - 1 ? multigrid.residual() : residual) <= Math.max(SETBACK * first, WILD)
      );
    });
  }

  private noteSetback(reading: Reading) {
    const { state } = this;
    if (!this.multigrid || state.setbacks === MOST_SETBACKS) return;
    if (state.readings.every(({ residual }) => reading.residual < SETBACK * residual)) return;
    Object.assign(state, { setbacks: state.setbacks + 1, readings: [reading] });
  }

  private useLimiters(limiters: LimiterMode) {
    Object.assign(this.state, { limiters, readings: this.state.readings.slice(-1) });
    this.marcher.flow.setLimiters(limiters);
  }

  /** Once a window, by the mean over it, in which the ringing of the chamber cancels. */
  private correctLevel() {
    const { marcher, state } = this;
    state.deficits.push(levelDeficit(marcher.flow));
    if (state.deficits.length * this.batchSteps < state.window / 2) return;
    const deficit = mean(state.deficits.splice(0));
    if (deficit !== 0) raiseLevel(marcher.flow, deficit);
  }
}
