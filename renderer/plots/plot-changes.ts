// Changing a plot from its page. Each change is one step of undo.
import { withValueAt } from '../../solver/case/edit.ts';
import { kindOfPlot } from '../../solver/case/plot-tree.ts';
import { valueAt } from '../../solver/case/shape.ts';
import { isSameData } from '../case/same-data.ts';
import { useCaseStore } from '../case/store.ts';
import { addPlot, coordinateAlong, titleFor, usualPoint, type TypedPlot } from './new-plots.ts';
import { fieldsOnOffer } from './quantities.ts';

export const typedPlot = (name: string) =>
  (valueAt(useCaseStore().document, ['plots', name]) ?? {}) as TypedPlot;

const referencesOf = ({ references }: TypedPlot): unknown[] =>
  Array.isArray(references) ? references : [];

const without = (plot: TypedPlot, ...keys: string[]) =>
  Object.fromEntries(
    Object.entries(plot).filter(([key, value]) => value !== undefined && !keys.includes(key)),
  );

/**
 * References hold for what the plot showed, so a plot that has some stays, and the change goes to a
 * copy without them. A title that the user has written stays too.
 */
export function changePlot(name: string, change: TypedPlot): Promise<void> {
  const before = typedPlot(name);
  const after = without({ ...before, ...change });
  if (referencesOf(before).length > 0) return addPlot(without(after, 'label', 'references'));
  if (String(before.label).replace(/ \(\d+\)$/, '') === titleFor(before))
    after.label = titleFor(after);
  return useCaseStore().update((document) => withValueAt(document, ['plots', name], after));
}

/** In time, a field is read at a point, and a result from the monitors. */
export function showQuantity(name: string, formula: string): Promise<void> {
  const plot = typedPlot(name);
  const isInTime = ['Point', 'History'].includes(kindOfPlot(plot));
  const isField = fieldsOnOffer().some((field) => field.name === formula);
  const at = isInTime && isField ? (plot.at ?? usualPoint()) : undefined;
  return changePlot(name, { value: { formula }, at });
}

/** A coordinate that the user has chosen stays. */
export function showBoundary(name: string, boundary: string): Promise<void> {
  const plot = typedPlot(name);
  const isUsual = isSameData(plot.against, coordinateAlong(plot.boundary));
  return changePlot(name, { boundary, ...(isUsual && { against: coordinateAlong(boundary) }) });
}

export const addReference = (name: string, reference: Record<string, unknown>) =>
  useCaseStore().update((document) =>
    withValueAt(
      document,
      ['plots', name, 'references', referencesOf(typedPlot(name)).length],
      without(reference),
    ),
  );
