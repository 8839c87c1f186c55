// A study's chart as an SVG file that needs no style sheet.
import { markup } from '../formats/markup.ts';
import { layOutChart, type ChartChoice } from './chart.ts';
import type { StudyView } from './view.ts';

const SIZE = { width: 640, height: 400, margin: 12, keyLine: 18 };
const COLOURS = [
  '#2563eb',
  '#ea6a12',
  '#16a34a',
  '#a855f7',
  '#ec4899',
  '#0d9db5',
  '#b58a0b',
  '#7c8799',
];
const INK = { text: '#1b212c', faint: '#5f6979', grid: '#dfe2e8' };

const escaped = (text: string) => markup`${text}`.markup;

function element(name: string, attributes: Record<string, string | number>, ...content: string[]) {
  const list = Object.entries(attributes).map(
    ([key, value]) => ` ${key}="${escaped(String(value))}"`,
  );
  return `<${name}${list.join('')}>${content.join('')}</${name}>\n`;
}

const text = (words: string, attributes: Record<string, string | number>) =>
  element('text', { fill: INK.faint, 'text-anchor': 'middle', ...attributes }, escaped(words));

const line = (d: string, stroke: string, more = {}) =>
  element('path', { d, stroke, fill: 'none', ...more });

/** Throws an InputError for a name that the study does not have. */
export function studyChartSvg(view: StudyView, choice: ChartChoice = {}): string {
  const { width, margin, keyLine } = SIZE;
  const chart = layOutChart(view, choice, width - 2 * margin, SIZE.height - 2 * margin);
  const { frame, titles, series, level, band } = chart;
  const hasKey = series.length > 1;
  const height = SIZE.height + (hasKey ? keyLine * series.length : 0);
  const dot = (cx: number, cy: number, index: number, words: string) =>
    element(
      'circle',
      { cx, cy, r: 3.5, fill: COLOURS[index] },
      element('title', {}, escaped(words)),
    );
  const key = series.flatMap(({ label }, index) => {
    const y = frame.height + 54 + keyLine * index;
    return [
      dot(4, y - 4, index, label),
      text(`${chart.keyTitle}: ${label}`, { x: 14, y, 'text-anchor': 'start' }),
    ];
  });
  const parts = [
    band && element('rect', { ...band, width: frame.width, fill: '#e4edfd' }),
    ...chart.rows.flatMap(({ label, y }) => [
      line(`M0 ${y}h${frame.width}`, INK.grid),
      text(label, { x: -6, y: y + 4, 'text-anchor': 'end' }),
    ]),
    ...chart.columns.flatMap(({ label, x }) => [
      line(`M${x} 0v${frame.height}`, INK.grid),
      text(label, { x, y: frame.height + 16 }),
    ]),
    line(`M0 0v${frame.height}h${frame.width}`, INK.faint),
    text(titles.across, { x: frame.width / 2, y: frame.height + 35, fill: INK.text }),
    text(titles.up, {
      transform: `translate(${10 - frame.x} ${frame.height / 2}) rotate(-90)`,
      fill: INK.text,
    }),
    level && line(`M0 ${level.y}h${frame.width}`, INK.faint, { 'stroke-dasharray': '5 4' }),
    level && text(level.label, { x: frame.width, y: level.y - 5, 'text-anchor': 'end' }),
    ...series.flatMap(({ path, marks }, index) => [
      path && line(path, COLOURS[index], { 'stroke-width': 1.8 }),
      ...marks.map(({ x, y, text: words }) => dot(x, y, index, words)),
    ]),
    ...(hasKey ? key : []),
  ];
  return element(
    'svg',
    {
      ...{ xmlns: 'http://www.w3.org/2000/svg', width, height, viewBox: `0 0 ${width} ${height}` },
      ...{ role: 'img', 'font-family': 'Inter, Helvetica, Arial, sans-serif', 'font-size': 12 },
    },
    element('title', {}, escaped(`${titles.up} against ${titles.across}`)),
    element('rect', { width, height, fill: 'white' }),
    element(
      'g',
      { transform: `translate(${margin + frame.x} ${margin + frame.y})` },
      ...parts.map((part) => part ?? ''),
    ),
  );
}
