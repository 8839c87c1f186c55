// How a run went: its residuals, monitored results and cell count.
import { displayUnit, type UnitSystem } from '../../case/display.ts';
import type { QuantityKind } from '../../case/units.ts';
import type { Sample } from '../../simulation/records.ts';
import { withUnit } from '../figures/ticks.ts';
import { changeMarks, markedThings } from '../run-changes.ts';
import type { StoredRun } from '../solution.ts';
import { lineChart } from './chart.ts';
import { html, type Content } from './html.ts';

export function history({ samples, summary, prepared }: StoredRun, units?: UnitSystem): Content {
  const last = samples.at(-1);
  if (!last || samples.length < 2) return undefined;

  function inUnit(label: string, kind: QuantityKind, of: (sample: Sample) => number, size: number) {
    const unit = displayUnit(kind, size, units);
    const values = samples.map((sample) => of(sample) / unit.factor);
    return { label: withUnit(label, unit), values };
  }
  const along = summary.isSteady
    ? inUnit('Step', 'number', ({ step }) => step, 0)
    : inUnit('Time', 'time', ({ time }) => time, last.time);
  const regrids = along.values.filter(
    (_, at) => at > 0 && samples[at].cells !== samples[at - 1].cells,
  );
  const changed = changeMarks(summary, displayUnit('time', last.time, units).factor);
  const adapted = summary.isSteady ? regrids : [];
  const marks = [...adapted, ...changed];
  const common = { xLabel: along.label, x: along.values, marks };

  const residuals = Object.keys(last.residuals).map((equation) =>
    inUnit(equation, 'number', (sample) => sample.residuals[equation], 0),
  );
  const monitors = prepared.results
    .filter(({ isMonitored }) => isMonitored)
    .map(({ name, label, kind }) =>
      inUnit(label, kind, ({ results }) => results[name], last.results[name]),
    );
  if (!summary.isSteady && regrids.length > 0) {
    monitors.push(inUnit('Cells', 'number', ({ cells }) => cells, 0));
  }
  return html`<div class="charts">
      ${lineChart({ ...common, title: 'Residuals', series: residuals, isLogarithmic: true })}
      ${monitors.map((series) => lineChart({ ...common, title: series.label, series: [series] }))}
    </div>
    <p class="note">
      A residual is the RMS relative change that one step at a CFL number of 1 would make.
      ${!summary.isSteady && 'In an unsteady run it need not fall.'}
      ${marks.length > 0 && `Dashed lines mark where the ${markedThings(adapted, changed)} changed.`}
    </p>`;
}
