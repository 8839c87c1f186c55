import { computed } from 'vue';
import { isError, type Problem } from '../../solver/case/problem.ts';
import { useCaseStore } from '../case/store.ts';
import { runName } from '../run/status.ts';
import { useRunStore } from '../run/store.ts';

export interface ListedProblem {
  problem: Problem;
  /** The name of the run that it arose in. Missing for one of the edited case. */
  run?: string;
}

/** The edited case's problems and the shown run's, errors first. */
export function useProblems() {
  const [edited, runs] = [useCaseStore(), useRunStore()];
  return computed((): ListedProblem[] => {
    const summary = runs.shown?.summary;
    // A run repeats the warnings of its case.
    const isNew = ({ message }: Problem) =>
      !edited.problems.some((known) => known.message === message);
    const ofRun =
      summary?.problems.filter(isNew).map((problem) => ({ problem, run: runName(summary) })) ?? [];
    return [...edited.problems.map((problem) => ({ problem })), ...ofRun].sort(
      (a, b) => Number(isError(b.problem)) - Number(isError(a.problem)),
    );
  });
}
