// The full approximation scheme (Brandt 1977; Gao 2008, eqs. 3.39 to 3.47). The finest level has the
// solver's own residual. The coarser ones are agglomerated, and of first order.
import type { NumericsSettings } from '../../case/solver-schema.ts';
import type { Flow } from '../flow.ts';
import type { Stage } from '../time-schemes.ts';
import {
  coarsen,
  MOST_VECTORS,
  prolongStep,
  restrictResidual,
  restrictState,
  type LevelPair,
} from './level-transfer.ts';
import { Level } from './level.ts';
import { networkOf } from './network.ts';
import { blockJacobi, type Preconditioner } from './preconditioner.ts';

type Settings = NumericsSettings['multigrid'];

export interface CycleControl {
  /** Of the smoother. */
  cfl: number;
  /** The most by which block-Jacobi lengthens the step of a slow wave. */
  boost: number;
  /** The share of a coarse level's correction that is taken. */
  trust: number;
  /** The blocks of an earlier cycle will do. */
  keepsBlocks: boolean;
}

interface Grid {
  level: Level;
  jacobi?: Preconditioner;
  hasBlocks: boolean;
  /** Missing on the finest. `start` is the state as restricted. */
  coarsening?: LevelPair & { forcing: number; start: number };
}

const USUAL_LEVELS = 4;
/** The coarsest level is only smoothed, and so must be small. */
const MOST_COARSEST_NODES = 400;

/** The RMS, scaled. It overwrites the step. */
function sizeOfResidual({ vectors, network, step, residual, residualScale }: Level): number {
  vectors.divide(step, residual, residualScale);
  return vectors.norm(step) / Math.sqrt(network.cells.length);
}

export class Multigrid {
  private readonly grids: Grid[] = [];
  private readonly stages: Stage[];
  private readonly settings: Settings;

  constructor(flow: Flow, settings: Settings, stages: Stage[]) {
    this.settings = settings;
    this.stages = stages;
    const add = (level: Level, coarsening?: Grid['coarsening']) => {
      const jacobi = settings.smoother === 'block-jacobi' ? blockJacobi(level) : undefined;
      this.grids.push({ level, jacobi, hasBlocks: false, coarsening });
    };
    let fine = new Level(flow, networkOf(flow.mesh), MOST_VECTORS);
    add(fine);
    const wantsMore = () =>
      this.grids.length < (settings.levels ?? USUAL_LEVELS) ||
      (settings.levels === undefined && fine.network.cells.length > MOST_COARSEST_NODES);
    while (wantsMore()) {
      const pair = coarsen(fine);
      if (!pair) break;
      const { coarse } = pair;
      add(coarse, { ...pair, forcing: coarse.vectors.take(0), start: coarse.vectors.take(0) });
      fine = coarse;
    }
  }

  get levels(): number {
    return this.grids.length;
  }

  /** Returns the RMS of the scaled residual that it started from. */
  cycle(control: CycleControl): number {
    for (const grid of this.grids) grid.hasBlocks &&= control.keepsBlocks;
    const residual = this.visit(0, this.settings.cycle, control);
    this.grids[0].level.flow.commit();
    return residual;
  }

  /** The same for the state that a cycle has left. */
  residual(): number {
    const [{ level }] = this.grids;
    level.evaluate();
    return sizeOfResidual(level);
  }

  release(): void {
    for (const { level } of this.grids) level.algebra.release();
  }

  private visit(depth: number, cycle: Settings['cycle'], control: CycleControl): number {
    const grid = this.grids[depth];
    const residual = this.smooth(grid, control);
    const pair = this.grids.at(depth + 1)?.coarsening;
    if (!pair) {
      if (depth > 0) this.smooth(grid, control);
      return residual;
    }
    const { fine, coarse, forcing, start } = pair;
    this.evaluate(grid);
    restrictState(pair);
    coarse.run('anchor');
    coarse.evaluate();
    coarse.vectors.combine(start, [coarse.anchor], [1]);
    coarse.vectors.combine(forcing, [coarse.residual], [-1]);
    restrictResidual(pair, forcing);

    this.visit(depth + 1, cycle, control);
    if (cycle !== 'V') this.visit(depth + 1, cycle === 'W' ? 'W' : 'V', control);

    coarse.run('anchor');
    coarse.vectors.combine(coarse.step, [coarse.anchor, start], [1, -1]);
    prolongStep(pair);
    fine.run('anchor');
    fine.move(control.trust);
    this.smooth(grid, control);
    return residual;
  }

  private evaluate({ level, coarsening }: Grid) {
    level.evaluate();
    if (coarsening)
      level.vectors.combine(level.residual, [level.residual, coarsening.forcing], [1, 1]);
  }

  /** One multistage step. */
  private smooth(grid: Grid, { cfl, boost }: CycleControl): number {
    const { level, jacobi } = grid;
    level.run('anchor');
    let residual = 0;
    this.stages.forEach(({ ahead }, stage) => {
      this.evaluate(grid);
      if (stage === 0) residual = sizeOfResidual(level);
      if (jacobi && !grid.hasBlocks) {
        level.run('restrain');
        level.linearise({ cfl: boost, caution: 1 });
        jacobi.factor();
        grid.hasBlocks = true;
      }
      if (jacobi) jacobi.solve();
      else level.run('explicitStep');
      level.move(ahead * cfl);
    });
    return residual;
  }
}
