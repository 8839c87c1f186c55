// An incomplete factorisation leaves errors that span many cells, and on a large mesh GMRES would have to
// remove those one by one. So they are first solved for on coarser levels (Knoll and Keyes 2004, §3.3).
import {
  coarsen,
  prolongStep,
  restrictResidual,
  restrictState,
  sumNodeBlocks,
  type LevelPair,
} from './level-transfer.ts';
import type { Level, PseudoTime } from './level.ts';
import { jacobianProduct, schwarz } from './preconditioner.ts';

export interface Multilevel {
  /** Linearises about the present state, and factorises. Coarser levels are made when first asked for. */
  prepare: (pseudoTime: PseudoTime, hasCoarseLevels: boolean) => void;
  /** From the level's residual, which it overwrites, to its step. */
  solve: () => void;
  release: () => void;
}

/** A level of fewer nodes needs no coarser one. */
const FEWEST_NODES = 1500;

/** `above` is the pair whose coarse level this is. */
export function multilevel(
  level: Level,
  fill: number,
  overlap: number,
  above?: LevelPair,
): Multilevel {
  const { algebra, vectors, network } = level;
  const smoother = schwarz(level, fill, overlap);
  let below: ReturnType<typeof createBelow>;
  let [isTried, isInUse] = [false, false];

  function createBelow() {
    const pair = network.cells.length >= FEWEST_NODES ? coarsen(level) : undefined;
    if (!pair) return undefined;
    const solver = multilevel(pair.coarse, fill, overlap, pair);
    return { pair, solver, product: jacobianProduct(level), correction: vectors.take(0) };
  }

  return {
    prepare(pseudoTime, hasCoarseLevels) {
      if (hasCoarseLevels && !isTried) [below, isTried] = [createBelow(), true];
      isInUse = hasCoarseLevels;
      level.linearise(pseudoTime);
      // The mean state of several cells of a flame says nothing of their chemistry.
      if (above && level.flow.carrier.chemistry) sumNodeBlocks(above);
      smoother.factor();
      if (!below || !isInUse) return;
      below.product.assemble();
      restrictState(below.pair);
      below.pair.coarse.run('anchor');
      // Its cells are twice as long, and take the same step.
      below.solver.prepare({ cfl: pseudoTime.cfl / 2, caution: 0 }, true);
    },
    solve() {
      if (!below || !isInUse) {
        smoother.solve();
        return;
      }
      const { coarse } = below.pair;
      algebra.doubles.fill(0, coarse.residual, coarse.residual + coarse.vectors.length);
      restrictResidual(below.pair, coarse.residual);
      below.solver.solve();
      prolongStep(below.pair);
      vectors.combine(below.correction, [level.step], [1]);
      below.product.deduct();
      smoother.solve();
      vectors.combine(level.step, [level.step, below.correction], [1, 1]);
    },
    release() {
      below?.solver.release();
      algebra.release();
    },
  };
}
