// The case's plots, each with its references' deviations.
import { plotChart } from '../../charts/plot-chart.ts';
import { emptyPlotNote } from '../../plots/layout.ts';
import { momentOf, plotViewOf } from '../../plots/plot.ts';
import { CHART_WIDTH, chartFigure, type Block } from '../content.ts';
import type { Subject } from '../subject.ts';

export function plots({ run, solution, units }: Subject): Block[] {
  if (!solution) return [];
  return run.prepared.plots.map((definition) => {
    const plot = plotViewOf(definition, momentOf(run, solution));
    const { graphic, verdicts } = plotChart(plot, { width: CHART_WIDTH, height: 260 }, units);
    const notes = plot.curve.length === 0 ? [emptyPlotNote(plot)] : verdicts;
    return chartFigure(`${plot.label}.`, graphic, notes);
  });
}
