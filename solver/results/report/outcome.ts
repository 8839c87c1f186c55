// What came of a run: its status, results, problems and balances.
import { counted, formatQuantity, type UnitSystem } from '../../case/display.ts';
import { isError } from '../../case/problem.ts';
import type { ResultDefinition } from '../../simulation/result-definitions.ts';
import type { RunSummary, StoredRun } from '../solution.ts';
import { html, labelledTable, type Content } from './html.ts';

const BALANCES = ['massImbalance', 'drift', 'total'];

const isBalance = ({ settings }: ResultDefinition) => BALANCES.includes(settings.measure);

function verdictOf({ status, isSteady, steps, time }: RunSummary, units?: UnitSystem) {
  const stepCount = counted(steps, 'step');
  const where = isSteady
    ? `after ${stepCount}`
    : `at t = ${formatQuantity(time, 'time', units)}, after ${stepCount}`;
  const caveat = isSteady
    ? 'It has not converged: its results are not those of the steady flow.'
    : 'It has not reached its end time: its results are those of that moment.';
  const verdicts = {
    converged: ['good', 'Converged', `The run settled ${where}.`],
    finished: ['good', 'Finished', `The run reached its end ${where}.`],
    stopped: ['warning', 'Stopped', `The run stopped ${where}. ${caveat}`],
    paused: ['warning', 'Paused', `The run was paused ${where}. ${caveat}`],
    running: ['warning', 'Still running', `This report was written ${where}. ${caveat}`],
    failed: [
      'error',
      'Failed',
      `The run failed ${where}. The results below are from its last good state; do not rely on them.`,
    ],
  };
  const [tone, heading, sentence] = verdicts[status];
  return { tone, heading, sentence };
}

export function status({ summary }: StoredRun, units?: UnitSystem): Content {
  const { tone, heading, sentence } = verdictOf(summary, units);
  const count = summary.problems.filter((problem) => !isError(problem)).length;
  const warnings = count === 1 ? 'one warning' : `${count} warnings`;
  return html`<p class="status ${tone}">
    <b>${heading}.</b> ${sentence} ${count > 0 && html`See the <b>${warnings}</b> below.`}
  </p>`;
}

export function problems({ summary }: StoredRun): Content {
  const ordered = summary.problems.toSorted((a, b) => Number(isError(b)) - Number(isError(a)));
  if (ordered.length === 0) return undefined;
  return ordered.map(
    ({ severity, place, message, remedy }) =>
      html`<p class="problem ${severity}">
        <b>${severity === 'error' ? 'Error' : 'Warning'}${place && `: ${place}`}</b><br />
        ${message} <i>${remedy}</i>
      </p>`,
  );
}

const valueOf = ({ summary }: StoredRun, { name, kind }: ResultDefinition, units?: UnitSystem) =>
  formatQuantity(summary.results[name], kind, units);

export function results(run: StoredRun, units?: UnitSystem): Content {
  const tiles = run.prepared.results
    .filter((result) => !isBalance(result))
    .map(
      (result) =>
        html`<div>
          <dt>${result.label}</dt>
          <dd>${valueOf(run, result, units)}</dd>
        </div>`,
    );
  return tiles.length > 0 && html`<dl class="results">${tiles}</dl>`;
}

const EXPLANATIONS: Partial<Record<string, string>> = {
  massImbalance: 'An imbalance is the net outflow over the throughflow.',
  drift: 'A drift is the relative change of a total since the start.',
};

export function balances(run: StoredRun, units?: UnitSystem): Content {
  const listed = run.prepared.results.filter(isBalance);
  if (listed.length === 0) return undefined;
  const notes = new Set(listed.map(({ settings }) => EXPLANATIONS[settings.measure]));
  return html`${labelledTable(listed.map((result) => [result.label, valueOf(run, result, units)]))}
    <p class="note">${[...notes].join(' ')}</p>`;
}
