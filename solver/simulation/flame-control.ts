// What a flame adds to the steering of Newton's method.
import type { NewtonStep } from '../numerics/implicit/newton.ts';
import type { Marcher } from './marcher.ts';

interface Headway {
  /** The least residual so far as a share of its peak, and the steps since it last halved. */
  best: number;
  idleSteps: number;
  last?: NewtonStep;
  wariness?: number;
}

/** Of its peak: the residual of a flame that has formed. Or else the steps without progress that show it. */
const [FORMED, IDLE_TO_FORM] = [0.03, 25];

/** A flame whose cells are held back moves calmly, long before it has formed. */
export const isForming = ({ best, idleSteps }: Headway) =>
  best > FORMED && idleSteps < IDLE_TO_FORM;

const [IDLE_TO_BEWARE, MOST_WARINESS] = [6, 64];

/** A factor on the restraints. A cell on the verge of igniting makes the steps circle, until they are short enough to follow it. */
export function nextWariness(
  { wariness = 1, best, idleSteps }: Headway,
  { before, after }: NewtonStep,
): number {
  const isCircling = best < FORMED && idleSteps > IDLE_TO_BEWARE && after > 1.15 * before;
  return Math.min(Math.max((isCircling ? 2 : 0.9) * wariness, 1), MOST_WARINESS);
}

/** Enough to keep a flame alight on a mesh that is too coarse for its front. */
const SPARE_KINDLING = 0.01;

export const hasKindlingToLose = ({ state }: Marcher, keepsSome: boolean) =>
  (state.kindling ?? 0) > (keepsSome ? SPARE_KINDLING : 0);

/** The share of its kindling that a flame keeps each time, the last of it, and the most steps between two times. */
const [WEANING, LEAST_KINDLING, IDLE_TO_WEAN] = [0.4, 1e-4, 20];

/** Takes kindling from a flame, no faster than the flame can follow. True if it did. */
export function wean({ state, flow }: Marcher, { last, idleSteps }: Headway): boolean {
  const { kindling = 0 } = state;
  const hasFollowed = last?.share === 1 && last.after < 0.6 * last.before;
  if (!hasFollowed && idleSteps < IDLE_TO_WEAN) return false;
  state.kindling = kindling > LEAST_KINDLING ? WEANING * kindling : undefined;
  flow.setUniform(flow.storage.uniforms.kindling, state.kindling ?? 0);
  return true;
}
