// A steady run solves on a sequence of meshes: coarsened ones, the base mesh, then adapted ones.
// Each is converged loosely and starts the next; only the last meets the case's tolerances.
import { counted, formatCount, formatNumber } from '../case/display.ts';
import { warningAt } from '../case/problem.ts';
import type { SteadySettings } from '../case/solver-schema.ts';
import { interpolate } from '../numerics/transfer.ts';
import { baseCellCount } from './case-checks.ts';
import { mean, returnSteps, spreadOf, trendOf, type Reading } from './convergence.ts';
import { coarsened, coarseRoots, createFlow, createForest, type Execution } from './create-flow.ts';
import { keepsPassages } from './embedding-checks.ts';
import type { Marcher, Schedule } from './marcher.ts';
import { massImbalance } from './measurements.ts';
import type { PreparedCase } from './prepare-case.ts';
import { levelDeficit, raiseLevel } from './pressure-level.ts';

export interface SteadyState {
  adaptationsLeft: number;
  peakResidual: number;
  stepLimit: number;
  /** The step at which the current mesh took over. */
  firstStep: number;
  /** The steps over which results must hold still; 0 until measured on the current mesh. */
  window: number;
  /** Since the mesh or the limiters last changed. */
  readings: Reading[];
  deficits: number[];
  isFrozen: boolean;
  /** The current mesh is done, and the next batch starts on another. */
  isMeshDone: boolean;
}

const SMALLEST_MESH = 300;
const MOST_HALVINGS = 4;
const LOOSENESS = 20;
/** A residual this small is round-off. */
const NEGLIGIBLE = 1e-13;
/** The residual has stalled if it falls by less than STALL between two spans of this many windows. */
const STALL_WINDOWS = 2;
const STALL = 0.9;
const LARGEST_SWING = 0.01;
/** In windows. */
const PATIENCE = 80;
/** Cells round a flagged one that its neighbours refine too, as a feature shifts on a finer mesh. */
const MARGIN = 2;

export function firstHalvings(prepared: PreparedCase): number {
  const { region, embedding } = prepared;
  if (region.solid) return 0;
  const cells = (halvings: number) => baseCellCount(coarsened(region, halvings));
  let halvings = 0;
  const pays = (next: number) => cells(next) >= SMALLEST_MESH && cells(next) < cells(next - 1) / 2;
  const isOpen = (next: number) =>
    !embedding || keepsPassages(embedding.on(coarseRoots(prepared, next)));
  while (halvings < MOST_HALVINGS && pays(halvings + 1) && isOpen(halvings + 1)) halvings++;
  return halvings;
}

export class SteadySchedule implements Schedule {
  readonly state: SteadyState;
  private readonly marcher: Marcher;
  private readonly settings: SteadySettings;
  private readonly execution: Execution;

  constructor(
    marcher: Marcher,
    settings: SteadySettings,
    execution: Execution,
    saved?: SteadyState,
  ) {
    this.marcher = marcher;
    this.settings = settings;
    this.execution = execution;
    this.state = saved ?? {
      adaptationsLeft: marcher.prepared.settings.mesh.levels,
      peakResidual: Math.max(...Object.values(marcher.measure().residuals)),
      stepLimit: settings.maxSteps,
      firstStep: 0,
      window: 0,
      readings: [],
      deficits: [],
      isFrozen: false,
      isMeshDone: false,
    };
    if (marcher.state.step >= this.state.stepLimit) this.state.stepLimit += settings.maxSteps;
    marcher.flow.freezeLimiters(this.state.isFrozen);
  }

  private get meshesLeft(): number {
    return this.marcher.state.halvings + this.state.adaptationsLeft;
  }

  advance(): boolean {
    const { marcher, state } = this;
    if (state.isMeshDone) this.moveToNextMesh();
    if (state.window === 0) state.window = returnSteps(marcher.flow, marcher.cfl);
    if (!marcher.march(Math.min(marcher.batchSteps, state.stepLimit - marcher.state.step)))
      return false;
    this.takeReading();
    const isDone = this.hasSettled() || this.handleStall();
    if (isDone && this.meshesLeft === 0) marcher.ending = 'converged';
    else if (isDone) state.isMeshDone = true;
    else this.correctLevel();
    if (!marcher.ending && marcher.state.step >= state.stepLimit) {
      const message = `The run reached its limit of ${counted(state.stepLimit, 'step')} before it settled.`;
      marcher.report(
        warningAt(['run', 'maxSteps'], 'run/step-limit', message, 'Resume it, or raise the limit.'),
      );
      marcher.ending = 'stopped';
    }
    return isDone;
  }

  progress() {
    const { marcher, state, meshesLeft } = this;
    const { levels } = marcher.prepared.settings.mesh;
    const steps = marcher.state.step - state.firstStep;
    const within = state.isMeshDone ? 1 : steps / (steps + 2 * state.window + 1);
    // Each mesh is taken to cost twice as much as all before it.
    const fraction = marcher.ending === 'converged' ? 1 : (1 + 2 * within) / 3 ** (meshesLeft + 1);
    const mesh =
      marcher.state.halvings > 0
        ? 'a coarse mesh'
        : state.adaptationsLeft === levels
          ? 'the base mesh'
          : `adapted mesh ${levels - state.adaptationsLeft} of ${levels}`;
    return { fraction, activity: `Converging on ${mesh}` };
  }

  private takeReading() {
    const { marcher, state } = this;
    const sample = marcher.measure();
    marcher.listener.sample(sample);
    const residual = Math.max(...Object.values(sample.residuals));
    const values = marcher.prepared.results
      .filter(({ isMonitored, settings }) => isMonitored && settings.measure !== 'massImbalance')
      .map(({ name }) => sample.results[name]);
    state.peakResidual = Math.max(state.peakResidual, residual);
    state.readings.push({
      step: sample.step,
      residual,
      values,
      imbalance: massImbalance(marcher.flow),
    });
  }

  /** The readings of the last so many windows, once that many have passed. */
  private recent(windows: number): Reading[] | undefined {
    const { readings, window } = this.state;
    const first = readings.findLastIndex(
      ({ step }) => step <= this.marcher.state.step - windows * window,
    );
    return first < 0 ? undefined : readings.slice(first);
  }

  private hasSettled(): boolean {
    const { residual, imbalance } = this.state.readings[this.state.readings.length - 1];
    if (residual < NEGLIGIBLE) return true;
    const looseness = this.meshesLeft > 0 ? LOOSENESS : 1;
    const recent = this.recent(this.meshesLeft > 0 ? 0.5 : 1);
    const target = looseness * this.settings.residualDrop * this.state.peakResidual;
    return (
      recent !== undefined &&
      residual <= Math.max(target, this.marcher.flow.backend.epsilon) &&
      Math.max(spreadOf(recent), imbalance) <= looseness * this.settings.resultChange
    );
  }

  /** True if a stalled residual leaves nothing more to gain on this mesh. */
  private handleStall(): boolean {
    const { marcher, state, settings } = this;
    const recent = this.recent(this.meshesLeft > 0 ? STALL_WINDOWS : 2 * STALL_WINDOWS);
    if (!recent) return false;
    const residuals = recent.map(({ residual }) => residual);
    const [before, now] = [
      mean(residuals.slice(0, recent.length >> 1)),
      mean(residuals.slice(recent.length >> 1)),
    ];
    if (now < STALL * before) return false;
    // Sound that rings in a chamber dies slowly, and is no stall. A coarse mesh is the cheapest
    // place to wait for it, but not for ever.
    const swing = Math.max(spreadOf(recent), ...recent.map(({ imbalance }) => imbalance));
    const isCalm = swing <= LARGEST_SWING;
    const isOverdue = this.recent(PATIENCE) !== undefined;
    if (this.meshesLeft > 0 || !(isCalm || isOverdue)) return isCalm || isOverdue;
    if (!state.isFrozen) {
      marcher.listener.log('The residuals have stalled; freezing the limiters.');
      Object.assign(state, { isFrozen: true, readings: state.readings.slice(-1) });
      marcher.flow.freezeLimiters(true);
      return false;
    }
    if (!isCalm || trendOf(recent) > settings.resultChange) return false;
    const message = `The residuals levelled off at ${formatNumber(now / state.peakResidual, 2)} of their peak. The results hold still on average, and swing by ${formatNumber(100 * swing, 2)}%.`;
    const remedy = 'Part of the flow is unsteady. Run it in time if that part matters.';
    marcher.report(warningAt(['run', 'residualDrop'], 'run/residual-stalled', message, remedy));
    return true;
  }

  /** Once a window, by the mean over it, in which the ringing of the chamber cancels. */
  private correctLevel() {
    const { marcher, state } = this;
    state.deficits.push(levelDeficit(marcher.flow));
    if (state.deficits.length * marcher.batchSteps < state.window / 2) return;
    const deficit = mean(state.deficits.splice(0));
    if (deficit !== 0) raiseLevel(marcher.flow, deficit);
  }

  private moveToNextMesh() {
    const { marcher, state } = this;
    if (marcher.state.halvings > 0) {
      const coarse = marcher.flow;
      const forest = createForest(marcher.prepared, marcher.state.halvings - 1);
      const fine = createFlow(marcher.prepared, this.execution, forest);
      interpolate(coarse, fine);
      coarse.close();
      marcher.flow = fine;
      marcher.state.halvings--;
    } else {
      state.adaptationsLeft = marcher.adapt(MARGIN) ? state.adaptationsLeft - 1 : 0;
    }
    state.firstStep = marcher.state.step;
    Object.assign(state, { window: 0, readings: [], deficits: [], isMeshDone: false });
    const { cellCount, blocks } = marcher.flow.mesh;
    marcher.listener.log(
      `${this.progress().activity}: ${formatCount(cellCount)} cells in ${counted(blocks.length, 'block')}.`,
    );
  }
}
