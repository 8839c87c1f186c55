// One step of Newton's method in pseudo-time, with GMRES on differences of the residual itself
// (Knoll and Keyes 2004; Charest, Groth and Gülder 2010, eqs. 49 to 56).
import type { NumericsSettings } from '../../case/solver-schema.ts';
import type { Flow, LimiterMode } from '../flow.ts';
import { multilevel, type Multilevel } from './coarse-correction.ts';
import { gmres } from './gmres.ts';
import { Level, type PseudoTime } from './level.ts';
import { networkOf } from './network.ts';

export interface NewtonStep {
  /** Of Newton's step: what was taken. 0 if the state is as it was. */
  share: number;
  /** The RMS of the scaled residual before the step, and after it. */
  before: number;
  after: number;
  /** The RMS of the scaled change of the state. */
  change: number;
  krylovSteps: number;
  /** What GMRES left of its residual. */
  reduction: number;
}

export interface StepControl extends PseudoTime {
  limiters: LimiterMode;
  /** For GMRES. */
  tolerance: number;
  /** The relative round-off of the residual. */
  noise: number;
  /** The factors of an earlier step will do. */
  keepsFactors?: boolean;
  /** The preconditioner corrects on coarser levels too. */
  hasCoarseLevels?: boolean;
}

/** Coarser levels about double the cost of a Krylov step, and pay once a step has needed many. */
export const wantsCoarseLevels = ({ krylovSteps }: NewtonStep) => krylovSteps >= 16;

/** Of density, pressure or velocity, in one step. */
const LARGEST_CHANGE = 0.9;
const SHORTEST_SHARE = 0.05;
/** The residual may grow this many times in a step, as it does while turbulence forms. */
const GROWTH = 4;

const MANY_VARIABLES = 16;

export const fillOf = (
  { fill }: NumericsSettings['newton'],
  { dimensions, variables }: { dimensions: number; variables: number },
) => fill ?? (dimensions === 3 ? 0 : variables > MANY_VARIABLES ? 1 : 2);

export class Newton {
  private readonly level: Level;
  private readonly preconditioner: Multilevel;
  private readonly basis: number[];
  private readonly start: number;
  private readonly scratch: number;
  private hasFactors = false;

  constructor(flow: Flow, settings: NumericsSettings['newton']) {
    const level = (this.level = new Level(flow, networkOf(flow.mesh), settings.krylovSteps + 2));
    this.preconditioner = multilevel(level, fillOf(settings, flow.storage), settings.overlap);
    this.start = level.vectors.take();
    this.scratch = level.vectors.take();
    this.basis = Array.from({ length: settings.krylovSteps + 1 }, () => level.vectors.take());
  }

  step(control: StepControl): NewtonStep {
    const { level, start, basis } = this;
    const { flow, vectors } = level;
    flow.setLimiters(control.limiters);
    // The scales depend on what the cells keep.
    flow.findRates();
    level.run('anchor');
    level.collect();
    level.run('restrain');
    vectors.divide(start, level.residual, level.residualScale);
    const before = this.rms(start);
    const untaken = { share: 0, before, after: before, change: 0, krylovSteps: 0, reduction: 0 };
    if (before === 0) return { ...untaken, share: 1 };
    if (!(control.keepsFactors && this.hasFactors)) {
      this.preconditioner.prepare(control, control.hasCoarseLevels ?? false);
      this.hasFactors = true;
    }

    // A limiter's switches have no derivative that GMRES could use.
    flow.setLimiters('fixed');
    vectors.combine(basis[0], [start], [1]);
    const { weights, reduction } = gmres({
      vectors,
      basis,
      tolerance: control.tolerance,
      apply: (target, vector) => {
        const nudge = Math.sqrt(control.noise) / this.precondition(vector);
        level.move(nudge, 'nudge');
        level.evaluate(control);
        vectors.divide(target, level.residual, level.residualScale);
        vectors.combine(target, [target, start], [-1 / nudge, 1 / nudge]);
      },
    });
    const outcome = { ...untaken, krylovSteps: weights.length, reduction };
    let length = 0;
    if (weights.length > 0) {
      vectors.combine(this.scratch, basis.slice(0, weights.length), weights);
      length = this.precondition(this.scratch);
    }
    const share = length > 0 && length < Infinity ? this.search(control, before) : 0;
    if (share === 0) {
      vectors.combine(level.step, [level.anchor], [0]);
      level.move(0, 'nudge');
      flow.commit();
    }
    flow.setLimiters(control.limiters);
    const after = share > 0 ? this.residualInto(start) : before;
    return { ...outcome, share, after, change: share > 0 ? share * length : 0 };
  }

  release(): void {
    this.preconditioner.release();
  }

  private rms(vector: number): number {
    const { vectors, network } = this.level;
    return vectors.norm(vector) / Math.sqrt(network.cells.length);
  }

  /** Scaled. Returns its size. */
  private residualInto(target: number, pseudoTime?: PseudoTime): number {
    const { level } = this;
    level.evaluate(pseudoTime);
    level.vectors.divide(target, level.residual, level.residualScale);
    return this.rms(target);
  }

  /** Turns a scaled residual into the level's step, and returns the scaled size of that. */
  private precondition(vector: number): number {
    const { level, scratch } = this;
    level.vectors.multiply(level.residual, vector, level.residualScale);
    this.preconditioner.solve();
    level.vectors.divide(scratch, level.step, level.stepScale);
    return this.rms(scratch);
  }

  /** The largest relative change that the step would make in the flow itself. */
  private largestChange(): number {
    const { flow, algebra, anchor, step, stepScale, network } = this.level;
    const { doubles, width } = algebra;
    const { positive, turbulence } = flow.carrier;
    let largest = 0;
    for (const variable of positive.filter((n) => !turbulence.includes(n))) {
      for (let at = variable; at < network.cells.length * width; at += width)
        largest = Math.max(largest, Math.abs(doubles[step + at]) / doubles[anchor + at]);
    }
    for (let variable = 1; variable <= flow.storage.dimensions; variable++) {
      for (let at = variable; at < network.cells.length * width; at += width)
        largest = Math.max(largest, Math.abs(doubles[step + at]) / doubles[stepScale + at]);
    }
    return largest;
  }

  /** The share of the step that keeps the residual in pseudo-time in check (Ceze and Fidkowski 2013), or 0. */
  private search(control: StepControl, before: number): number {
    const allowed = LARGEST_CHANGE / Math.sqrt(Math.max(control.caution, 1));
    for (
      let share = Math.min(1, allowed / this.largestChange());
      share >= SHORTEST_SHARE;
      share /= 2
    ) {
      this.level.move(share);
      if (!(this.residualInto(this.scratch, control) <= GROWTH * before)) continue;
      this.level.flow.commit();
      if (this.level.flow.isHealthy) return share;
    }
    return 0;
  }
}
