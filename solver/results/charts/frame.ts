// What all charts have round their curves: a title, a grid, axes and a key.
import {
  FAINT_INK,
  fitted,
  RULE,
  widthOf,
  type Frame,
  type Graphic,
  type Label,
  type Line,
  type Stroke,
} from './graphic.ts';

export const CURVE_WIDTH = 1.5;
const TITLE_HEIGHT = 20;
const [KEY_ROW, SYMBOL_WIDTH, KEY_GAP, HAIRLINE] = [16, 20, 16, 0.75];

export interface ChartSize {
  width: number;
  /** Without the title and the key. */
  height: number;
  /** A report has a caption instead. */
  isTitled?: boolean;
}

/** Places are from the corner of `frame`. */
export interface Axes {
  frame: Frame;
  titles: { across: string; up: string };
  columns: { label: string; x: number }[];
  rows: { label: string; y: number }[];
}

export interface KeyEntry extends Line {
  /** In a box of 20 by 10. A line by default. */
  symbol?: string;
}

/** Adds a key under a drawing, in as many rows as it takes. */
export function withKey(graphic: Graphic, entries: KeyEntry[], left: number): Graphic {
  if (entries.length === 0) return graphic;
  const [strokes, labels] = [[...graphic.strokes], [...graphic.labels]];
  let [x, y] = [left, graphic.height + 2];
  for (const { label, symbol = 'M0 5h20', ...look } of entries) {
    const text = fitted(label, graphic.width - left - SYMBOL_WIDTH - 10);
    const width = Math.ceil(SYMBOL_WIDTH + 5 + widthOf(text));
    if (x > left && x + width > graphic.width) [x, y] = [left, y + KEY_ROW];
    const within = { x, y, width: SYMBOL_WIDTH, height: 10 };
    strokes.push({ ...look, path: symbol, width: CURVE_WIDTH, within });
    labels.push({ text, x: x + SYMBOL_WIDTH + 5, y: y + 9 });
    x += width + KEY_GAP;
  }
  return { ...graphic, strokes, labels, height: y + KEY_ROW };
}

/** Only the unit, if the chart's title has said the rest. A name is cut short before its unit is. */
function sideTitle(text: string, title: string | undefined, room: number) {
  const [, name = '', unit = ''] = /^(.*?)(?: \(((?:[^()]|\([^()]*\))*)\))?$/s.exec(text) ?? [];
  if (text === title) return '';
  if (name === title) return unit;
  const ending = unit && ` (${unit})`;
  return fitted(name, room - widthOf(ending)) + ending;
}

export function framedChart(
  title: string,
  size: ChartSize,
  { titles, columns, rows, ...axes }: Axes,
  curves: Stroke[],
  key: KeyEntry[],
): Graphic {
  const top = size.isTitled ? TITLE_HEIGHT : 0;
  const frame = { ...axes.frame, y: axes.frame.y + top };
  const { x: left, width, height } = frame;
  const bottom = frame.y + height;
  const grid = [
    ...rows.map(({ y }) => `M0 ${y}h${width}`),
    ...columns.map(({ x }) => `M${x} 0v${height}`),
  ];
  const strokes = [
    { path: grid.join(''), colour: RULE, width: HAIRLINE, within: frame },
    { path: `M${left} ${frame.y}V${bottom}h${width}`, colour: FAINT_INK, width: HAIRLINE },
    ...curves.map((curve) => ({ ...curve, within: frame })),
  ];
  const mark = (text: string, x: number, y: number, anchor: Label['anchor']): Label => ({
    ...{ text, x, y, anchor },
    colour: FAINT_INK,
  });
  const labels: Label[] = [
    ...rows.map(({ label, y }) => mark(label, left - 6, frame.y + y + 4, 'end')),
    ...columns.map(({ label, x }) => mark(label, left + x, bottom + 16, 'middle')),
    { text: fitted(titles.across, width), x: left + width / 2, y: bottom + 33, anchor: 'middle' },
    {
      text: sideTitle(titles.up, size.isTitled ? title : undefined, height + 20),
      ...{ x: 11, y: frame.y + height / 2 },
      anchor: 'middle',
      isTurned: true,
    },
  ];
  if (size.isTitled)
    labels.push({ text: fitted(title, width, true), x: left, y: 20, isBold: true });
  const chart = {
    description: title,
    width: size.width,
    height: size.height + top,
    strokes,
    labels,
  };
  return withKey(chart, key, left);
}
