// All that stands round the plot: title, axes, legend and the key to levels.
import type { SKRSContext2D } from '@napi-rs/canvas';
import { displayUnit, type UnitSystem } from '../../case/display.ts';
import { cssColour, levelColour } from '../colours.ts';
import type { Legend } from './colouring.ts';
import { font, type FontWeight } from './fonts.ts';
import { MARGIN, type Page } from './page.ts';
import { linearScale, withUnit, type Range } from './ticks.ts';
import { grown, type View } from './viewport.ts';

export const INK = '#1e293b';
const FAINT_INK = '#566377';

/** Between the plot and its axes. */
const AXIS_GAP = 6;
const TICK = 4;
const KEYS_BELOW_PLOT = 76;
const BAR_HEIGHT = 12;

interface TextStyle {
  size?: number;
  weight?: FontWeight;
  align?: 'left' | 'center' | 'right';
  colour?: string;
  widest?: number;
}

const LONGEST_TEXT = 300;

/** `y` is the middle of the line. Text that is too wide is cut short. */
export function write(
  context: SKRSContext2D,
  text: string,
  x: number,
  y: number,
  style: TextStyle = {},
) {
  const { size = 12, weight, align = 'center', colour = INK, widest = Infinity } = style;
  context.font = font(size, weight);
  context.textAlign = align;
  context.fillStyle = colour;
  let shown = text
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .slice(0, LONGEST_TEXT)
    .toWellFormed();
  while (shown.length > 1 && context.measureText(shown).width > widest) {
    shown = shown.replace(/.…?$/u, '…');
  }
  context.fillText(shown, x, y + 0.36 * size);
}

function rule(context: SKRSContext2D, x: number, y: number, width: number, height: number) {
  context.fillStyle = FAINT_INK;
  context.fillRect(x - 0.5, y - 0.5, width + 1, height + 1);
}

export function drawTitle(context: SKRSContext2D, page: Page, title: string, notes: string[]) {
  const { left } = page.column;
  const widest = page.size.width / page.pixelsPerPoint - left - MARGIN.right;
  const style = { align: 'left', widest } as const;
  write(context, title, left, page.plot.top - 48, { ...style, size: 17, weight: 600 });
  write(context, notes.join('  ·  '), left, page.plot.top - 25, { ...style, colour: FAINT_INK });
}

/** `names` are those of the two coordinates. */
export function drawAxes(
  context: SKRSContext2D,
  { plot }: Page,
  view: View,
  names: string[],
  system?: UnitSystem,
) {
  const unit = displayUnit('length', Math.max(...[...view.x, ...view.y].map(Math.abs)), system);
  const scaleOf = ([from, to]: Range) => linearScale([from / unit.factor, to / unit.factor]);
  const [across, up] = [scaleOf(view.x), scaleOf(view.y)];
  const frame = grown(plot, AXIS_GAP);
  const bottom = frame.top + frame.height;

  rule(context, plot.left, bottom, plot.width, 0);
  for (const { value, label } of across.ticks(plot.width / 64)) {
    const x = plot.left + across.share(value) * plot.width;
    rule(context, x, bottom, 0, TICK);
    write(context, label, x, bottom + 15);
  }
  write(context, withUnit(names[0], unit), plot.left + plot.width / 2, bottom + 34);

  rule(context, frame.left, plot.top, 0, plot.height);
  let widest = 0;
  for (const { value, label } of up.ticks(Math.min(10, plot.height / 18))) {
    const y = plot.top + (1 - up.share(value)) * plot.height;
    rule(context, frame.left - TICK, y, TICK, 0);
    write(context, label, frame.left - TICK - 4, y, { align: 'right' });
    widest = Math.max(widest, context.measureText(label).width);
  }
  context.save();
  context.translate(Math.max(8, frame.left - widest - 24), plot.top + plot.height / 2);
  context.rotate(-Math.PI / 2);
  write(context, withUnit(names[1], unit), 0, 0);
  context.restore();
}

/** The legend and the key to levels, side by side under the plot. */
export function drawKeys(context: SKRSContext2D, page: Page, levels: number[], legend?: Legend) {
  const { column, plot } = page;
  const top = plot.top + plot.height + KEYS_BELOW_PLOT;
  const swatch = Math.min(30, (0.35 * column.width) / levels.length);
  const keyWidth = levels.length > 0 ? Math.max(swatch * levels.length, 70) : 0;
  const barWidth = legend ? Math.min(520, column.width - keyWidth - 60) : 0;
  const gap = legend && levels.length > 0 ? 48 : 0;
  const left = column.left + (column.width - barWidth - gap - keyWidth) / 2;
  const heading = (text: string, x: number) => {
    write(context, text, x, top - 11, { align: 'left', weight: 600 });
  };

  if (legend?.categories) {
    const width = Math.min(100, barWidth / legend.categories.length);
    const first = left + (barWidth - width * legend.categories.length) / 2;
    heading(legend.label, first);
    legend.categories.forEach(({ colour, label }, index) => {
      context.fillStyle = cssColour(colour);
      context.fillRect(first + index * width, top, width - 2, BAR_HEIGHT);
      write(context, label, first + (index + 0.5) * width - 1, top + BAR_HEIGHT + 14, {
        widest: width,
      });
    });
  } else if (legend) {
    const gradient = context.createLinearGradient(left, 0, left + barWidth, 0);
    for (let share = 0; share <= 1; share += 1 / 64) {
      gradient.addColorStop(share, cssColour(legend.colourAt(share)));
    }
    rule(context, left, top, barWidth, BAR_HEIGHT);
    context.fillStyle = gradient;
    context.fillRect(left, top, barWidth, BAR_HEIGHT);
    heading(legend.label, left);
    for (const { value, label } of legend.scale.ticks(barWidth / 60)) {
      const x = left + legend.scale.share(value) * barWidth;
      rule(context, x, top + BAR_HEIGHT + 0.5, 0, TICK - 1);
      write(context, label, x, top + BAR_HEIGHT + 14);
    }
  }
  const keyLeft = left + barWidth + gap;
  if (levels.length > 0) heading('Block level', keyLeft);
  levels.forEach((level, index) => {
    context.fillStyle = cssColour(levelColour(level));
    context.fillRect(keyLeft + index * swatch, top, swatch - 2, BAR_HEIGHT);
    write(context, String(level), keyLeft + (index + 0.5) * swatch - 1, top + BAR_HEIGHT + 14);
  });
}
