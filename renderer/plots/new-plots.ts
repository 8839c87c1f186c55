// Adding a plot to the case. Each is one step of undo, and opens the Plots page on the new plot.
import { withValueAt } from '../../solver/case/edit.ts';
import { entryNames, freeName } from '../../solver/case/entry-forms.ts';
import { clockOf, kindOfPlot, pointText } from '../../solver/case/plot-tree.ts';
import { memberOf, valueAt } from '../../solver/case/shape.ts';
import { useTreeStore } from '../case-tree/store.ts';
import { useCaseStore } from '../case/store.ts';
import { useDockStore } from '../shell/dock-store.ts';
import { useNoticeStore } from '../shell/notices.ts';
import { useRunStore } from '../run/store.ts';
import { useFieldStore } from '../views/field-store.ts';
import { useProbeStore } from '../views/probe-store.ts';
import { fieldsOnOffer, labelOf, resultsOnOffer } from './quantities.ts';
import { usePlotStore } from './store.ts';

/** As it is typed in a case. */
export type TypedPlot = Record<string, unknown>;

/** Says what the plot shows, and where. */
export function titleFor(plot: TypedPlot): string {
  const places = {
    Line: () => 'on a line',
    Boundary: () => `on ${useTreeStore().boundaryLabel(String(plot.boundary))}`,
    Point: () => 'at a point',
    History: () => 'through the run',
  };
  return `${labelOf(String(valueAt(plot, ['value', 'formula'])))} ${places[kindOfPlot(plot)]()}`;
}

export function addPlot(plot: TypedPlot): Promise<void> {
  return useCaseStore().update((document) => {
    const names = entryNames(document.plots);
    const titles = names.map((name) => memberOf(memberOf(document.plots, name), 'label'));
    const [name, title] = [freeName('plot', names), titleFor(plot)];
    let label = title;
    for (let copy = 2; titles.includes(label); copy++) label = `${title} (${copy})`;
    usePlotStore().chosenName = name;
    useDockStore().page = 'Plots';
    return withValueAt(document, ['plots', name], { label, ...plot });
  });
}

/** The viewport has fields of its own, such as the level, for which the run's first stands in. */
function valueFor(field?: string) {
  const fields = fieldsOnOffer();
  const first = fields.at(0);
  if (!first || fields.some(({ name }) => name === field)) return { formula: field ?? 'pressure' };
  const title = `The field on view is only drawn, so the plot shows ${first.label}`;
  useNoticeStore().show({ tone: 'info', title });
  return { formula: first.name };
}

/** In metres. A line along an axis is plotted against that coordinate. */
export function addLinePlot(from: number[], to: number[], field: string): Promise<void> {
  const [start, end] = [from, to].map(pointText);
  const changing = ['x', 'y', 'z'].filter((_, axis) => start[axis] !== end[axis]);
  const against = { formula: changing.length === 1 ? changing[0] : 'distance' };
  return addPlot({ from: start, to: end, value: valueFor(field), against });
}

/** In metres. */
export function addPointPlot(at: number[], field: string): Promise<void> {
  const against = { formula: clockOf(useCaseStore().document) };
  return addPlot({ at: pointText(at), value: valueFor(field), against });
}

/** The plot of a kind that the tree offers, which lies where this case has something to show. */
function usualPlot(kind: string): TypedPlot {
  const lists = useTreeStore().rowById('plots')?.node?.lists ?? [];
  const { item = {} } = lists.find(({ label }) => label.startsWith(kind)) ?? {};
  return Object.fromEntries(Object.entries(item).filter(([key]) => key !== 'label'));
}

/** That of the pinned probe, if there is one. */
export function usualPoint() {
  const { point } = useProbeStore();
  return point ? pointText(point) : usualPlot('Point').at;
}

/** That in which a boundary is the longer. In 3D the window does not know its shape. */
export function coordinateAlong(boundary: unknown) {
  const found = useCaseStore().preview?.boundaries.find(({ name }) => name === boundary);
  const coordinates = found?.lines.flatMap((line) => [...line]) ?? [];
  if (coordinates.length === 0) return { formula: 'distance' };
  const [width, height] = [0, 1].map((axis) => {
    const places = coordinates.filter((_, at) => at % 2 === axis);
    return places.reduce((a, b) => Math.max(a, b)) - places.reduce((a, b) => Math.min(a, b));
  });
  return { formula: height > width ? 'y' : 'x' };
}

/** Of the field on view. A run with a single snapshot has only its results to plot in time. */
export function addUsualPlot(kind: 'Line' | 'Boundary' | 'Point'): Promise<void> {
  const { shown } = useRunStore();
  if (kind === 'Point' && shown?.summary.isSteady && shown.snapshots.length < 2) {
    const formula = resultsOnOffer().at(0)?.name ?? 'cellCount';
    return addPlot({ ...usualPlot('History'), value: { formula } });
  }
  const plot: TypedPlot = { ...usualPlot(kind), value: valueFor(useFieldStore().name) };
  if (kind === 'Point') plot.at = usualPoint();
  if (kind === 'Boundary') plot.against = coordinateAlong(plot.boundary);
  return addPlot(plot);
}
