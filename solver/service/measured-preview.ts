// What the dialog for measured data shows of a file, before the project keeps it.
import { basename } from 'node:path';
import { attempted, type Problem } from '../case/problem.ts';
import type { Scope } from '../case/scope.ts';
import type { ColumnChoice } from '../case/tables/source.ts';
import { readDataFile } from '../formats/data/data-file.ts';
import { describeColumns, guessColumns, type DataColumn } from '../formats/data/guessing.ts';
import { deviationFrom } from '../results/plots/comparison.ts';
import type { PlotView } from '../results/plots/plot-view.ts';
import { measuredData } from '../simulation/measured-data.ts';
import { readAttachment } from './case-sources.ts';

export interface MeasuredPreview {
  /** The title of each set of rows. */
  parts: string[];
  /** Those that hold numbers. */
  columns: DataColumn[];
  /** The first ones, as the file spells them, with a cell for each of the columns. */
  rows: { line: number; cells: string[] }[];
  rowCount: number;
  /** With the guesses filled in. A unit is missing where the file's own holds. */
  choice: ColumnChoice;
  problems: Problem[];
  /** The data are its last reference, unless a problem is an error. */
  plot: PlotView;
}

const ROWS_SHOWN = 50;

/** Gives the maker of previews, which throws an InputError for a file without columns of numbers. */
export function previewer() {
  /** The same bytes, as the same object, are not parsed again. */
  let last: Uint8Array | undefined;

  return (
    path: string,
    given: Partial<ColumnChoice>,
    plot: PlotView,
    scope: Scope,
  ): MeasuredPreview => {
    const [name, fresh] = [basename(path), readAttachment(path)];
    const bytes = (last = last && Buffer.compare(last, fresh) === 0 ? last : fresh);
    const { parts } = readDataFile(bytes, name);
    const part = Math.min(given.part ?? 1, parts.length);
    const { rows } = parts[part - 1].table;
    const [columns, axes] = [describeColumns(parts[part - 1]), [plot.against, plot.value]];
    const [argumentColumn, valueColumn] = guessColumns(columns, axes).map(({ number }) =>
      String(number),
    );
    const choice = {
      argumentColumn,
      valueColumn,
      ...given,
      part: parts.length > 1 ? part : undefined,
    };

    const problems: Problem[] = [];
    const data = attempted(() => measuredData({ name, bytes }, choice, axes, scope, []), problems);
    const added = data && {
      ...{ label: name, isFormula: false, points: data.points, gaps: data.gaps },
      deviation: deviationFrom(plot, data.points),
    };
    return {
      parts: parts.map(({ title }) => title),
      columns,
      rows: rows.slice(0, ROWS_SHOWN).map(({ line, cells }) => ({
        line: line.number,
        cells: columns.map(({ number }) => cells.at(number - 1) ?? ''),
      })),
      rowCount: rows.length,
      choice,
      problems: [...problems, ...(data?.warnings ?? [])],
      plot: { ...plot, references: [...plot.references, ...(added ? [added] : [])] },
    };
  };
}
