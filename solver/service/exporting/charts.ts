// A plot or a history of a run, as its numbers or as a drawing.
import { writeFile } from 'node:fs/promises';
import { errorAt, InputError } from '../../case/problem.ts';
import { paintGraphic, sheetOf, svgOf, type Graphic } from '../../results/charts/graphic.ts';
import { historiesOf } from '../../results/charts/histories.ts';
import { plotChart } from '../../results/charts/plot-chart.ts';
import { formatOf } from '../../results/export/formats.ts';
import { monitorTable, plotTable } from '../../results/tables.ts';
import { plotNamed } from '../run-plots.ts';
import { solutionAt } from './moments.ts';
import type { Desk, JobOf } from './orders.ts';

const WHOLE = { width: 640, height: 380, isTitled: true };
const PANEL = { width: 440, height: 260, isTitled: true };
const USUAL_SCALE = 3;

function plotOf(name: string, { snapshot }: JobOf<'chart'>, { run, project, document }: Desk) {
  return plotNamed(name, document, run, solutionAt(run, snapshot), project.files);
}

function graphicOf(job: JobOf<'chart'>, desk: Desk): Graphic {
  const { chart, units, width, height } = job;
  const aspect = width && height ? Math.min(Math.max(height / width, 0.3), 2) : undefined;
  const size = aspect ? { ...WHOLE, height: Math.round(WHOLE.width * aspect) - 20 } : WHOLE;
  if (chart.of === 'plot') return plotChart(plotOf(chart.name, job, desk), size, units).graphic;
  const histories = historiesOf(desk.run, units);
  if (!histories) {
    const message = 'This run has taken no steps, and so has no history to draw.';
    throw new InputError(
      errorAt(`run ${desk.run.summary.id}`, 'export/no-history', message, 'Run it further.'),
    );
  }
  if (chart.of === 'result') return histories.result(chart.name, size);
  if (chart.of === 'residuals') return histories.residuals(size);
  return sheetOf('Monitors', [histories.residuals(PANEL), ...histories.monitors(PANEL)], 2);
}

export async function writeChart(job: JobOf<'chart'>, desk: Desk) {
  const { chart, width = Infinity, height = Infinity } = job;
  const format = formatOf('chart', desk.file);
  if (format === 'csv') {
    const table =
      chart.of === 'plot' ? plotTable(plotOf(chart.name, job, desk)) : monitorTable(desk.run);
    return writeFile(desk.file, table);
  }
  const graphic = graphicOf(job, desk);
  if (format === 'svg') return writeFile(desk.file, `${svgOf(graphic).markup}\n`);
  const fitting = Math.min(width / graphic.width, height / graphic.height);
  const canvas = paintGraphic(graphic, fitting === Infinity ? USUAL_SCALE : fitting);
  return writeFile(desk.file, await canvas.encode('png'));
}
