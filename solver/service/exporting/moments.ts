import type { StoredRun } from '../../results/solution.ts';

export const solutionAt = (run: StoredRun, snapshot: number | 'latest') =>
  run.solution(snapshot === 'latest' ? undefined : snapshot);

/** Every snapshot. A run that is still computing may replace its last one at any time. */
export const momentsOf = ({ snapshots }: StoredRun) => [
  ...snapshots.slice(0, -1).map(({ index }) => index),
  'latest' as const,
];
