// The project's grid studies with their error bands, and its sweeps and goal seeks.
import { capitalised, counted, formatCount, type UnitSystem } from '../../../case/display.ts';
import { shownParameter, shownResult } from '../../../studies/shown.ts';
import type { Column } from '../../../studies/study.ts';
import type { StudyView } from '../../../studies/view.ts';
import {
  bandText,
  behaviourName,
  conclusionOf,
  explanationOf,
  hasFailed,
  hasResults,
  noteOn,
  studyName,
  subjectOf,
} from '../../../studies/wording.ts';
import { sheetOf } from '../../charts/graphic.ts';
import { studyChart } from '../../charts/study-chart.ts';
import {
  CHART_WIDTH,
  chartFigure,
  column,
  numbers,
  introduction,
  table,
  type Block,
} from '../content.ts';
import type { Subject } from '../subject.ts';

/** As many as a page's width and one figure hold. */
const MOST_RESULTS = 4;
const [MOST_PARAMETERS, MOST_ROWS, MOST_FAULTS] = [4, 200, 5];

/** A case lists the most telling first. */
function leadingResults({ plan, results }: StudyView): Column[] {
  const isGoal = ({ name }: Column) => plan.kind === 'goal' && name === plan.result;
  const others = results.filter((result) => !isGoal(result) && !result.isBalance);
  return [...results.filter(isGoal), ...others].slice(0, MOST_RESULTS);
}

function bandTable(study: StudyView, units?: UnitSystem) {
  const { results, rows, findings = [] } = study;
  const lines = findings.flatMap((finding) => {
    const result = results.find(({ name }) => name === finding.name);
    if (!result) return [];
    const { heading, number } = shownResult(result, rows, units);
    const { value, band, order, extrapolated } = finding;
    const share = bandText(finding) && ` (${bandText(finding).slice(1)})`;
    const figures = [
      number(value),
      band === undefined ? '' : `±${number(band, 2)}${share}`,
      order?.toFixed(2),
      number(extrapolated),
    ];
    return [[heading, behaviourName(finding), ...figures.map((text) => text || '–')]];
  });
  const meshes = rows.filter(hasResults).map(({ cells = 0 }) => formatCount(cells));
  const meanings = findings.map(
    (finding) => `${behaviourName(finding)}: ${explanationOf(finding)}`,
  );
  return table(
    `Error bands of ${studyName(study).toLowerCase()}.`,
    [
      column('Result', 3),
      column('Behaviour', 2.5),
      numbers('Finest', 1.3),
      numbers('Band', 2),
      numbers('Order', 0.9),
      numbers('Extrapolated', 1.6),
    ],
    lines,
    [`The meshes have ${new Intl.ListFormat('en-GB').format(meshes)} cells.`, ...new Set(meanings)],
  );
}

function pointTable(study: StudyView, units?: UnitSystem) {
  const { parameters, results, rows } = study;
  const shown = [
    ...parameters.slice(0, MOST_PARAMETERS).map((own) => shownParameter(own, rows, units)),
    ...leadingResults(study).map((own) => shownResult(own, rows, units)),
  ];
  const lines = rows
    .slice(0, MOST_ROWS)
    .map((row) => [
      String(row.number),
      capitalised(row.status),
      ...shown.map(({ number, valueOf }) => number(valueOf(row)) || '–'),
    ]);
  const notes = rows
    .filter(hasFailed)
    .slice(0, MOST_FAULTS)
    .map((row) => `Point ${row.number}: ${noteOn(row)}`);
  if (lines.length < rows.length || shown.length < parameters.length + results.length)
    notes.push(
      `The study's CSV export has all ${counted(results.length, 'result')} of every point.`,
    );
  const columns = [
    column('Point', 0.65),
    column('Status', 1.25),
    ...shown.map(({ heading }) => numbers(heading)),
  ];
  return table(`Points of ${studyName(study).toLowerCase()}.`, columns, lines, notes);
}

function charts(study: StudyView, units?: UnitSystem): Block[] {
  const results = leadingResults(study);
  if (results.length === 0 || study.rows.filter(hasResults).length < 2) return [];
  const size = { width: CHART_WIDTH / 2, height: 185, isTitled: true };
  const panels = results.map(({ name }) => studyChart(study, { result: name, units }, size));
  const description = `Results of ${studyName(study).toLowerCase()}`;
  return [chartFigure(`${description}.`, sheetOf(description, panels, 2))];
}

export function studies({ run, studies: all, units }: Subject): Block[] {
  const { id } = run.summary;
  return all.flatMap(({ view, isOfThisCase }) => {
    const own = view.rows.find(({ runId }) => runId === id);
    const isGrid = view.plan.kind === 'convergence';
    const relation = own
      ? `Run ${id} is its ${isGrid ? `mesh of ${counted(run.summary.cells, 'cell')}` : `point ${own.number}`}.`
      : isOfThisCase
        ? `It started from the case of run ${id}.`
        : `It started from other settings than those of run ${id}.`;
    return [
      introduction(
        `${studyName(view)}: ${subjectOf(view, units)}. ${conclusionOf(view, units)} ${relation}`,
      ),
      ...(isGrid ? bandTable : pointTable)(view, units),
      ...charts(view, units),
    ];
  });
}
