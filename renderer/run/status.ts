import type { RunSummary } from '../../solver/results/solution.ts';

export const isActive = ({ status }: RunSummary) => status === 'running' || status === 'paused';

export const isComplete = ({ status }: RunSummary) =>
  status === 'converged' || status === 'finished';

/** The class that colours a run's status. A run that ends with warnings is no plain success. */
export function toneOf(run: RunSummary) {
  if (run.status === 'failed') return 'error';
  if (!isComplete(run)) return undefined;
  return run.problems.length > 0 ? 'warning' : 'success';
}

export const runName = ({ id }: Pick<RunSummary, 'id'>) => `Run ${id}`;

/** Before this share of a run, its pace says little about the rest. */
const LEAST_TELLING_FRACTION = 0.03;

export function secondsLeft({ fraction, solveSeconds, status }: RunSummary): number | undefined {
  if (status !== 'running' || fraction < LEAST_TELLING_FRACTION) return undefined;
  return (solveSeconds * (1 - fraction)) / fraction;
}
