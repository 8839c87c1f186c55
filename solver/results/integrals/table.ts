// Integrals as CSV, in SI.
import Papa from 'papaparse';
import type { IntegralView } from './integral-view.ts';
import { columnNames, unitOf } from './wording.ts';

/** Names come from the user, and a spreadsheet would run one that looks like a formula. */
const FORMULA = /^\s*[=+\-@\t\r]/;

/** A row for each figure, because a volume's and a surface's have different units. */
export function integralTable(view: IntegralView): string {
  const rows = view.integrals.flatMap((row) =>
    columnNames
      .filter((column) => Number.isFinite(row[column]))
      .map((column) => [
        view.field.name,
        row.name,
        column,
        row[column],
        unitOf(view, row, column, 'si').symbol,
        row.basis,
      ]),
  );
  const fields = ['field', 'over', 'figure', 'value', 'unit', 'basis'];
  return `${Papa.unparse({ fields, data: rows }, { escapeFormulae: FORMULA, newline: '\n' })}\n`;
}
