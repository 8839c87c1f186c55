// A plot's curve in another run, to draw beside the shown one.
import { formatQuantity } from '../../case/display.ts';
import { attempted, type Problem } from '../../case/problem.ts';
import type { PlotDefinition } from '../../simulation/plot-definitions.ts';
import type { StoredRun } from '../solution.ts';
import { deviationFrom } from './comparison.ts';
import { curveOf } from './curve.ts';
import type { PlotView, ReferenceView } from './plot-view.ts';
import { momentOf } from './plot.ts';

/** Of the time. Two runs that stop for the same snapshot differ by round-off. */
const SAME_TIME = 1e-9;

/** It is read at its snapshot nearest to `time`, or else at its last. `define` may throw an InputError. */
export function otherRunBeside(
  view: PlotView,
  run: StoredRun,
  define: () => PlotDefinition,
  time?: number,
): ReferenceView {
  const wanted = view.isHistory || run.summary.isSteady ? undefined : time;
  const gapOf = (entry: { time: number }) => Math.abs(entry.time - (wanted ?? entry.time));
  const nearest =
    wanted === undefined ? undefined : run.snapshots.toSorted((a, b) => gapOf(a) - gapOf(b)).at(0);
  const isOff = nearest && gapOf(nearest) > SAME_TIME * nearest.time;
  const label = `Run ${run.summary.id}${isOff ? `, at ${formatQuantity(nearest.time, 'time')}` : ''}`;

  const problems: Problem[] = [];
  const curve =
    attempted(() => curveOf(define(), momentOf(run, run.solution(nearest?.index))), problems) ?? [];
  const points = curve.flat();
  const deviation = deviationFrom(view, points);
  return {
    ...{ label, points, curve, isFormula: true },
    deviation: deviation && { ...deviation, missed: 0 },
    failure: problems.at(0)?.message,
  };
}
