// The observed order and the error band of one result on three meshes, by the procedure of
// Celik, Ghia, Roache, Freitas, Coleman and Raad (2008), J. Fluids Eng. 130, 078001.

export interface MeshValue {
  /** The size of a cell, in any unit. */
  spacing: number;
  value: number;
}

export type Behaviour =
  | 'asymptotic'
  /** The same on all meshes, to round-off. */
  | 'unchanged'
  | 'within-tolerance'
  | 'oscillating'
  | 'diverging'
  | 'implausible-order'
  | 'no-value';

export interface Convergence {
  behaviour: Behaviour;
  /** On the finest mesh. */
  value: number;
  /** The largest value less the smallest. */
  spread: number;
  order?: number;
  extrapolated?: number;
  /** The exact answer should lie within this of `value`. */
  band?: number;
}

/** Roache's, for three meshes. */
const SAFETY_FACTOR = 1.25;
const ROUND_OFF = 1e-12;
const HIGHEST_ORDER = 30;

/**
 * The p at which errors of C·hᵖ give this ratio of the coarse change to the fine one. That is
 * Celik's equation 3 for s = 1, whose own iteration does not converge for all ratios.
 */
function observedOrder(changeRatio: number, fineRatio: number, coarseRatio: number): number {
  const ratioAt = (p: number) => (fineRatio ** p * (coarseRatio ** p - 1)) / (fineRatio ** p - 1);
  let [low, high] = [0, HIGHEST_ORDER];
  while (high - low > 1e-10) {
    const middle = (low + high) / 2;
    if (ratioAt(middle) < changeRatio) low = middle;
    else high = middle;
  }
  return (low + high) / 2;
}

/** `noise` is the change that incomplete iteration may account for, in the value's unit. */
export function convergenceOf(meshes: MeshValue[], noise: number, formalOrder = 2): Convergence {
  const [fine, medium, coarse] = meshes.toSorted((a, b) => a.spacing - b.spacing);
  const values = [fine.value, medium.value, coarse.value];
  const facts = { value: fine.value, spread: Math.max(...values) - Math.min(...values) };
  const only = (behaviour: Behaviour) => ({ behaviour, ...facts });
  if (!values.every(Number.isFinite)) return only('no-value');
  if (facts.spread <= ROUND_OFF * Math.abs(fine.value)) return only('unchanged');

  const [fineChange, coarseChange] = [medium.value - fine.value, coarse.value - medium.value];
  if (Math.max(Math.abs(fineChange), Math.abs(coarseChange)) <= noise)
    return only('within-tolerance');
  const changeRatio = coarseChange / fineChange;
  if (changeRatio < 0) return only('oscillating');
  const [fineRatio, coarseRatio] = [medium.spacing / fine.spacing, coarse.spacing / medium.spacing];
  // The right side is the ratio of changes as the order tends to zero.
  if (changeRatio <= Math.log(coarseRatio) / Math.log(fineRatio)) return only('diverging');
  if (Math.abs(fineChange) <= noise) return only('within-tolerance');

  const order = observedOrder(changeRatio, fineRatio, coarseRatio);
  if (order < 0.5 || order > 2 * formalOrder) return { ...only('implausible-order'), order };
  // Equations 4 and 7. An order above the scheme's may be luck, so it does not narrow the band.
  const errorAt = (p: number) => fineChange / (fineRatio ** p - 1);
  const band = SAFETY_FACTOR * Math.abs(errorAt(Math.min(order, formalOrder)));
  return { ...only('asymptotic'), order, extrapolated: fine.value - errorAt(order), band };
}
