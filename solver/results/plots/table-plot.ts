// A case's table as a plot, for its form and for the report. Pure.
import type { Table } from '../../case/tables/table.ts';
import { kindOf } from '../../case/units.ts';
import type { PlotView } from './plot-view.ts';

export function tablePlot(name: string, { points, dimensions }: Table): PlotView {
  const [against, value] = ['Argument', name].map((label, n) => ({
    label,
    kind: (dimensions[n] && kindOf(dimensions[n])) ?? 'number',
    isLogarithmic: false,
  }));
  return {
    name,
    label: `Table ${name}`,
    isHistory: false,
    isUpright: false,
    value,
    against,
    curve: [points],
    references: [],
  };
}
