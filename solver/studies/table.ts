// A study's table as CSV: in SI, with every digit that a number has.
import Papa from 'papaparse';
import type { Value } from './shown.ts';
import type { StudyView } from './view.ts';
import { noteOn } from './wording.ts';

/** Text comes from the user, and a spreadsheet would run any that looks like a formula. */
const csv = (rows: Value[][]) =>
  `${Papa.unparse(
    rows.map((row) =>
      row.map((cell) => (typeof cell === 'number' && !Number.isFinite(cell) ? '' : cell)),
    ),
    { escapeFormulae: /^\s*[=+\-@\t\r]/, newline: '\n' },
  )}\n`;

function pointRows({ parameters, results, rows }: StudyView): Value[][] {
  const names = parameters.map(({ name }) => name);
  // A result may share its name with a parameter, as a nozzle's throat radius does.
  const resultNames = results.map(({ name }) => (names.includes(name) ? `${name} (result)` : name));
  return [
    ['point', ...names, ...resultNames, 'status', 'run', 'note'],
    ...rows.map((row) => [
      row.number,
      ...names.map((name) => row.values[name]),
      ...results.map(({ name }) => row.results[name]),
      ...[row.status, row.runId, noteOn(row)],
    ]),
  ];
}

/** One row for each result, with a column for each mesh. */
function convergenceRows({ results, rows, findings = [] }: StudyView): Value[][] {
  const meshes = rows.map(({ number }) => `mesh${number}`);
  const ofMeshes = (name: string, values: Value[]) => [name, ...values, '', '', '', ''];
  return [
    ['result', ...meshes, 'order', 'extrapolated', 'band', 'behaviour'],
    ...(['status', 'cells', 'spacing'] as const).map((key) =>
      ofMeshes(
        key,
        rows.map((row) => row[key]),
      ),
    ),
    ...results.map(({ name }) => {
      const { order, extrapolated, band, behaviour } =
        findings.find((own) => own.name === name) ?? {};
      return [name, ...rows.map((row) => row.results[name]), order, extrapolated, band, behaviour];
    }),
  ];
}

export const studyTable = (view: StudyView) =>
  csv(view.plan.kind === 'convergence' ? convergenceRows(view) : pointRows(view));
