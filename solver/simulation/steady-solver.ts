import type { Reading } from './convergence.ts';

/** How near a flow must come to its steady state. */
export interface Tolerance {
  /** Of the residuals, as a share of their peak. */
  residual: number;
  change: number;
  /** A better mesh follows, so a solver need not try all that it can. */
  isLoose: boolean;
  /** A finer one does, so a flame need not yet burn by itself. */
  keepsKindling: boolean;
}

export type Progress = 'going' | 'settled' | 'stalled';

/** Converges the flow on one mesh. */
export interface SteadySolver {
  /** Takes a batch of at most so many steps. False if the flow is as it was. */
  advance: (mostSteps: number) => boolean;
  /** From the reading that was taken after the last batch. */
  judge: (reading: Reading, tolerance: Tolerance) => Progress;
  /** The equations were changed a little, and what was read so far no longer counts. */
  forget: () => void;
  /** About how many steps it will take. */
  readonly usualSteps: number;
  /** It finds no step that it could take. */
  readonly hasBrokenDown: boolean;
  release: () => void;
}
