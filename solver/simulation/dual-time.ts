// Steps in time by BDF2, each solved as a steady problem (Northrup and Groth 2013, eqs. 16 to 20).
import { formatCount, formatNumber, formatQuantity } from '../case/display.ts';
import { errorAt, warningAt } from '../case/problem.ts';
import type { UnsteadySettings } from '../case/solver-schema.ts';
import { Newton, wantsCoarseLevels } from '../numerics/implicit/newton.ts';
import type { Multigrid } from '../numerics/implicit/multigrid.ts';
import { differenceNoiseOf, noiseOf } from './convergence.ts';
import type { Marcher } from './marcher.ts';
import { createMultigrid, cycleControl } from './relaxation.ts';
import { methodFor } from './steady-method.ts';
import { stepError } from './step-error.ts';

const USUAL_STEPS = 200;
/** Where steps choose themselves: the first, of the end time, and the shortest, of the time so far. */
const [FIRST_SHARE, SHORTEST_SHARE] = [1e-11, 1e-12];
/** A step whose error is this many times too large is taken again. */
const LARGEST_EXCESS = 4;
const MOST_NEWTON_STEPS = 20;
const KRYLOV_TOLERANCE = 0.02;
/** A step in time holds a flame back by itself. */
const FLAME_CAUTION = 0.25;
const MOST_CYCLES = 300;
const MOST_HALVINGS = 10;
/** BDF2 is stable while a step is less than 1 + √2 times the last (Grigorieff 1983). */
const STEEPEST_GROWTH = 2;
/** A residual within this many times its round-off cannot fall. */
const NOISE_MARGIN = 10;

/** Takes one step of dual time after another. */
export class DualTime {
  private readonly marcher: Marcher;
  private readonly settings: UnsteadySettings;
  private inner?: Newton | Multigrid;

  constructor(marcher: Marcher, settings: UnsteadySettings) {
    this.marcher = marcher;
    this.settings = settings;
  }

  /** Takes a step towards a time, halving it as often as it fails. False if the run has failed. */
  step(target: number): boolean {
    const { marcher, settings } = this;
    const { flow, state } = marcher;
    const { timeStep, stepTolerance, endTime } = settings;
    if (target === state.time) return true;
    const asked = stepTolerance
      ? Math.min(timeStep ?? Infinity, state.nextStep ?? FIRST_SHARE * endTime)
      : (timeStep ?? endTime / USUAL_STEPS);
    let longest = Math.min(asked, STEEPEST_GROWTH * (state.lastStep ?? asked));
    const shortest = stepTolerance ? SHORTEST_SHARE * state.time : asked / 2 ** MOST_HALVINGS;
    for (
      let halvings = 0;
      halvings <= MOST_HALVINGS && longest >= shortest;
      halvings++, longest /= 2
    ) {
      // Equal steps up to the target, so that none is left short.
      const count = Math.ceil((target - state.time) / longest - 1e-6);
      const end = count > 1 ? state.time + (target - state.time) / count : target;
      flow.backUp();
      if (this.solve(end) && flow.isHealthy) {
        if (!this.isAccurate(end - state.time)) {
          flow.restore();
          return this.step(target);
        }
        flow.keepChange();
        Object.assign(state, { lastStep: end - state.time, time: end });
        marcher.count(1);
        return true;
      }
      flow.restore();
      if (stepTolerance) continue;
      const message = `At ${formatQuantity(state.time, 'time')} a time step did not converge, and was retried with a shorter one.`;
      marcher.report(
        warningAt(
          ['run', 'timeStep'],
          'run/short-step',
          message,
          'A shorter time step avoids the retries.',
        ),
      );
    }
    const message = `The run diverged at step ${formatCount(state.step + 1)}: no time step down to ${formatQuantity(2 * longest, 'time')} lowers its residual to ${formatNumber(settings.innerDrop, 2)}. The state of step ${state.step} is kept.`;
    const remedy = 'Shorten the time step, or leave it empty for explicit steps.';
    marcher.report(errorAt(['run', 'timeStep'], 'run/diverged', message, remedy));
    marcher.ending = 'failed';
    return false;
  }

  /** To be called before the mesh changes. */
  release(): void {
    this.inner?.release();
    this.inner = undefined;
  }

  /** Also chooses the next step, or a shorter one in the place of this. */
  private isAccurate(length: number): boolean {
    const { flow, state } = this.marcher;
    const { stepTolerance } = this.settings;
    if (!stepTolerance) return true;
    const excess = state.lastStep ? stepError(flow, length / state.lastStep) / stepTolerance : 0;
    state.nextStep = length * Math.min(Math.max(0.9 / Math.sqrt(excess), 0.2), STEEPEST_GROWTH);
    return !(excess > LARGEST_EXCESS) || state.nextStep < SHORTEST_SHARE * state.time;
  }

  private solve(end: number): boolean {
    const { marcher } = this;
    const { flow, state, prepared } = marcher;
    const length = end - state.time;
    // With no earlier step this is BDF1.
    const ratio = state.lastStep ? length / state.lastStep : 0;
    const weights = [(1 + 2 * ratio) / (1 + ratio), -(ratio ** 2) / (1 + ratio)];
    flow.storage.network?.uniforms.timeWeights.forEach((uniform, n) => {
      flow.setUniform(uniform, weights[n] / length);
    });
    flow.setUniform(flow.storage.uniforms.time, end);
    if (!this.inner) {
      const isNewton = methodFor(prepared.settings, flow) === 'newton';
      marcher.useSolver(isNewton ? 'newton' : 'multigrid');
      this.inner = isNewton
        ? new Newton(flow, prepared.settings.numerics.newton)
        : createMultigrid(marcher);
    }
    return this.inner instanceof Newton ? this.byNewton(this.inner) : this.byCycles(this.inner);
  }

  private isSolved(residual: number, first: number): boolean {
    return (
      residual <=
      Math.max(this.settings.innerDrop * first, NOISE_MARGIN * noiseOf(this.marcher.flow))
    );
  }

  private byNewton(newton: Newton): boolean {
    const { flow } = this.marcher;
    let [first, keepsFactors, isChattering, isRough] = [0, false, false, false];
    for (let iteration = 0; iteration < MOST_NEWTON_STEPS; iteration++) {
      const limiters = isChattering ? 'fixed' : 'free';
      const step = newton.step({
        cfl: Infinity,
        caution: isRough ? (flow.carrier.chemistry ? FLAME_CAUTION : 1) : 0,
        limiters,
        tolerance: KRYLOV_TOLERANCE,
        noise: differenceNoiseOf(flow),
        keepsFactors,
        hasCoarseLevels: this.marcher.state.hasCoarseLevels,
      });
      first ||= step.before;
      if (this.isSolved(step.after, first)) return true;
      if (step.share === 0 && isChattering) return false;
      isRough ||= step.share < 1 || step.after > step.before;
      this.marcher.state.hasCoarseLevels ||= wantsCoarseLevels(step);
      keepsFactors = step.after < 0.2 * step.before;
      isChattering ||= step.share === 0 || (iteration >= 2 && !keepsFactors);
    }
    return false;
  }

  private byCycles(multigrid: Multigrid): boolean {
    const { marcher } = this;
    let [first, last] = [0, Infinity];
    marcher.flow.setLimiters('free');
    for (let cycle = 0; cycle < MOST_CYCLES && marcher.flow.isHealthy; cycle++) {
      const residual = multigrid.cycle(cycleControl(marcher, cycle % 5 > 0));
      first ||= residual;
      if (this.isSolved(residual, first)) return true;
      if (residual > 0.95 * last && cycle > 5) marcher.flow.setLimiters('fixed');
      last = residual;
    }
    return false;
  }
}
