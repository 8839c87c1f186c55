// Line charts as inline SVG.
import { cssColour, levelColour } from '../colours.ts';
import { linearScale, logarithmicScale, type Range, type Scale } from '../figures/ticks.ts';
import { html, type Html } from './html.ts';

export interface Chart {
  title: string;
  xLabel: string;
  x: number[];
  series: { label: string; values: number[] }[];
  isLogarithmic?: boolean;
  /** The x of each upright line that marks an event. */
  marks: number[];
}

const SIZE = { width: 420, height: 240 };
const PLOT = { left: 62, right: 404, top: 10, bottom: 200 };

/** Changes below this share of a value are round-off, and are drawn as a level line. */
const LEAST_SPREAD = 1e-5;

const extremes = (values: number[]): Range => [
  values.reduce((a, b) => Math.min(a, b)),
  values.reduce((a, b) => Math.max(a, b)),
];

function scaleFor(values: number[], isLogarithmic: boolean): Scale {
  const [low, high] = extremes(values);
  if (isLogarithmic) return logarithmicScale([low / 1.5, high * 1.5]);
  const margin = Math.max(0.06 * (high - low), LEAST_SPREAD * Math.abs(high));
  return linearScale([low - margin, high + margin]);
}

/** The lowest and highest point in each unit of width, which keeps every spike of a long run. */
function envelope(points: [number, number][]) {
  return [...Map.groupBy(points, ([x]) => Math.round(x)).values()].flatMap((column) => {
    const ends = extremes(column.map(([, y]) => y));
    const kept = ends.map((end) => column.findIndex(([, y]) => y === end));
    return column.filter((_, at) => kept.includes(at) || at === column.length - 1);
  });
}

export const keyEntry = (label: string, colour: string) =>
  html`<span class="key"
    ><svg viewBox="0 0 14 8"><path stroke="${colour}" d="M0 4h14" /></svg>${label}</span
  >`;

/** Undefined if there is nothing to draw. */
export function lineChart(chart: Chart): Html | undefined {
  const { title, xLabel, x, series, isLogarithmic = false, marks } = chart;
  const canShow = (value: number) => Number.isFinite(value) && (!isLogarithmic || value > 0);
  const shown = series.flatMap(({ values }) => values.filter(canShow));
  if (x.length < 2 || shown.length === 0) return undefined;

  const { left, right, top, bottom } = PLOT;
  const [across, up] = [linearScale(extremes(x)), scaleFor(shown, isLogarithmic)];
  const rounded = (place: number) => Math.round(10 * place) / 10;
  const xOf = (value: number) => rounded(left + across.share(value) * (right - left));
  const yOf = (value: number) => rounded(bottom - up.share(value) * (bottom - top));
  const colourOf = (index: number) => cssColour(levelColour(index + 1));
  const lines = series.map(({ values }, index) => {
    const points = values.flatMap((value, at): [number, number][] =>
      canShow(value) ? [[xOf(x[at]), yOf(value)]] : [],
    );
    return html`<polyline stroke="${colourOf(index)}" points="${envelope(points).join(' ')}" />`;
  });
  const key = series.map(({ label }, index) => keyEntry(label, colourOf(index)));
  return html`<figure class="chart">
    <figcaption><b>${title}</b>${series.length > 1 && key}</figcaption>
    <svg role="img" aria-label="${title}" viewBox="0 0 ${SIZE.width} ${SIZE.height}">
      ${up
        .ticks(7)
        .map(
          ({ value, label }) =>
            html`<path class="grid" d="M${left} ${yOf(value)}H${right}" />
              <text x="${left - 6}" y="${yOf(value) + 4}" text-anchor="end">${label}</text>`,
        )}
      ${across
        .ticks(7)
        .map(
          ({ value, label }) =>
            html`<path class="axis" d="M${xOf(value)} ${bottom}v4" />
              <text x="${xOf(value)}" y="${bottom + 17}" text-anchor="middle">${label}</text>`,
        )}
      ${marks.map((mark) => html`<path class="mark" d="M${xOf(mark)} ${top}V${bottom}" />`)}
      <path class="axis" d="M${left} ${top}V${bottom}H${right}" />
      <text x="${(left + right) / 2}" y="${bottom + 35}" text-anchor="middle">${xLabel}</text>
      ${lines}
    </svg>
  </figure>`;
}
