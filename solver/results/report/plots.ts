// The case's plots as inline SVG, each with its references' deviations.
import type { UnitSystem } from '../../case/display.ts';
import { cssColour, levelColour } from '../colours.ts';
import { emptyPlotNote, layOutPlot, type PlotLayout } from '../plots/layout.ts';
import type { PlotView } from '../plots/plot-view.ts';
import { momentOf, plotViewOf } from '../plots/plot.ts';
import type { Solution, StoredRun } from '../solution.ts';
import { html, type Content } from './html.ts';

const [WIDTH, HEIGHT, SMALL_HEIGHT] = [420, 290, 170];

const COMPUTED = cssColour(levelColour(1));
const REFERENCE_LEVELS = [4, 2, 5, 3, 6, 0];

const referencePath = (index: number, isFormula: boolean, path: string) =>
  html`<path
    class="${isFormula && 'dashed'}"
    stroke="${cssColour(levelColour(REFERENCE_LEVELS[index % REFERENCE_LEVELS.length]))}"
    d="${path}"
  />`;

function axes({ frame: { width, height }, rows, columns, titles }: PlotLayout) {
  return html`${rows.map(
      ({ label, y }) =>
        html`<path class="grid" d="M0 ${y}h${width}" />
          <text x="-6" y="${y + 4}" text-anchor="end">${label}</text>`,
    )}
    ${columns.map(
      ({ label, x }) =>
        html`<path class="grid" d="M${x} 0v${height}" />
          <text x="${x}" y="${height + 16}" text-anchor="middle">${label}</text>`,
    )}
    <path class="axis" d="M0 0v${height}h${width}" />
    <text x="${width / 2}" y="${height + 34}" text-anchor="middle">${titles.across}</text>
    <text transform="translate(-51 ${height / 2}) rotate(-90)" text-anchor="middle">
      ${titles.up}
    </text>`;
}

function drawing(plot: PlotView, layout: PlotLayout, height: number) {
  const { frame, computed, references } = layout;
  return html`<svg role="img" aria-label="${plot.label}" viewBox="0 0 ${WIDTH} ${height}">
    <g transform="translate(${frame.x} ${frame.y})">
      ${axes(layout)}
      <svg width="${frame.width}" height="${frame.height}">
        <path stroke="${COMPUTED}" d="${computed}" />
        ${references.map(({ isFormula, path }, index) => referencePath(index, isFormula, path))}
      </svg>
    </g>
  </svg>`;
}

/** A chart with no legend, such as that of a table. */
export const smallFigure = (plot: PlotView, units?: UnitSystem) =>
  html`<figure class="chart plot">
    ${drawing(plot, layOutPlot(plot, WIDTH, SMALL_HEIGHT, units), SMALL_HEIGHT)}
  </figure>`;

function figure(plot: PlotView, units?: UnitSystem) {
  const layout = layOutPlot(plot, WIDTH, HEIGHT, units);
  const { references } = layout;
  return html`<figure class="chart plot">
    <figcaption><b>${plot.label}</b></figcaption>
    ${drawing(plot, layout, HEIGHT)}
    <p>
      <svg viewBox="0 0 20 10"><path stroke="${COMPUTED}" d="M0 5h20" /></svg>Computed
      ${plot.curve.length === 0 && html`<span class="note">${emptyPlotNote(plot)}</span>`}
    </p>
    ${references.map(
      ({ label, isFormula, symbol, verdict }, index) =>
        html`<p>
          <svg viewBox="0 0 20 10">${referencePath(index, isFormula, symbol)}</svg>${label}
          <span class="note">${verdict}</span>
        </p>`,
    )}
  </figure>`;
}

export function plots(run: StoredRun, solution: Solution, units?: UnitSystem): Content {
  const figures = run.prepared.plots.map((plot) =>
    figure(plotViewOf(plot, momentOf(run, solution)), units),
  );
  return figures.length > 0 && html`<div class="charts plots">${figures}</div>`;
}
