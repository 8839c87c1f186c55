import type { Solution, StoredRun } from './solution.ts';

/** The snapshot of another run to set beside one: the nearest in time, or its last beside a last or a steady one. */
export function matchingSnapshot(
  other: StoredRun,
  snapshot: number | 'latest',
  { time }: Pick<Solution, 'time'>,
) {
  if (snapshot === 'latest' || other.summary.isSteady) return 'latest';
  const gaps = other.snapshots.map((own) => Math.abs(own.time - time));
  return gaps.indexOf(Math.min(...gaps));
}
