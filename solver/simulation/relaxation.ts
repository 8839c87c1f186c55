// Convergence by many cheap steps: the explicit smoother alone, or within multigrid cycles.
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
  isFrozen: boolean;
}

/** The residual has stalled if it falls by less than STALL between two spans of this many windows. */
const STALL_WINDOWS = 2;
const STALL = 0.9;
const LARGEST_SWING = 0.01;
/** In windows. */
const PATIENCE = 80;
const CYCLES_A_BATCH = 5;
const FEWEST_CYCLES_A_WINDOW = 20;
const env = (name: string, value: number) => Number(process.env[name] ?? value);

export function createMultigrid({ flow, prepared }: Marcher): Multigrid {
  const { numerics } = prepared.settings;
  return new Multigrid(flow, numerics.multigrid, timeScheme(numerics, true).stages);
}

/** Each retry after a breakdown halves the step, and with it all that is bold. */
export const cycleControl = ({ cfl, state }: Marcher, keepsBlocks: boolean) => ({
  cfl: cfl * env('MC', 1),
  boost: env('BOOST', 4) / 2 ** state.retries,
  trust: env('TRUST', 0.8) / 2 ** state.retries,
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
      ? Math.max(Math.ceil(steps / 2 ** (this.multigrid.levels + 1)), FEWEST_CYCLES_A_WINDOW)
      : steps;
    this.state = saved ?? { window, readings: [], deficits: [], isFrozen: false };
    marcher.flow.setLimiters(this.state.isFrozen ? 'frozen' : 'free');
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
    if (!multigrid) return marcher.march(count);
    return marcher.iterate(count, (cycle) =>
      multigrid.cycle(cycleControl(marcher, cycle > 0 && env('KEEP', 0) > 0)),
    );
  }

  judge(reading: Reading, tolerance: Tolerance): Progress {
    this.state.readings.push(reading);
    if (this.hasSettled(reading, tolerance)) return 'settled';
    if (this.hasStalled(tolerance)) return 'stalled';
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
    const recent = this.recent(Math.max(windows, this.goesByWaves ? 0 : elapsed / 2));
    if (!recent) return false;
    const drops = recent.map(({ drop }) => drop);
    const half = recent.length >> 1;
    if (mean(drops.slice(half)) < STALL * mean(drops.slice(0, half))) return false;
    // Sound that rings in a chamber dies slowly, and is no stall. A coarse mesh is the cheapest
    // place to wait for it, but not for ever.
    const swing = Math.max(spreadOf(recent), ...recent.map(({ imbalance }) => imbalance));
    const isCalm = swing <= LARGEST_SWING;
    const isOverdue = elapsed >= PATIENCE * state.window;
    if (isLoose || !(isCalm || isOverdue)) return isCalm || isOverdue;
    if (state.isFrozen) return isOverdue || trendOf(recent) <= change;
    marcher.listener.log('The residuals have stalled; freezing the limiters.');
    Object.assign(state, { isFrozen: true, readings: state.readings.slice(-1) });
    marcher.flow.setLimiters('frozen');
    return false;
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
