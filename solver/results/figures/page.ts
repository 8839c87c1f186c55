// The size of a picture and the places of its parts, in points. A point is two pixels by default.
import { createCanvas } from '@napi-rs/canvas';
import type { PictureOptions } from '../views.ts';
import { fitInto, type Rectangle } from './viewport.ts';

export interface Page {
  /** In pixels. */
  size: { width: number; height: number };
  pixelsPerPoint: number;
  /** What the title and the keys may take of the width. */
  column: { left: number; width: number };
  plot: Rectangle;
}

export const MARGIN = { left: 80, right: 32, top: 76, bottom: 118 };
const AROUND = { width: MARGIN.left + MARGIN.right, height: MARGIN.top + MARGIN.bottom };
const LARGEST_PLOT = { left: 0, top: 0, width: 888, height: 560 };
const PRINTED_PLOT = { ...LARGEST_PLOT, width: 600, height: 380 };

/** Any smaller, and the text would not fit. */
const SMALLEST = { width: 640, height: 280 };
const MOST_PIXELS_A_SIDE = 8000;

function sizeFor(natural: Page['size'], { width, height, isForPrint }: PictureOptions) {
  const scale = width
    ? width / natural.width
    : height
      ? height / natural.height
      : isForPrint
        ? 3
        : 2;
  const fitted = (side: number) => Math.min(MOST_PIXELS_A_SIDE, Math.round(scale * side));
  return { width: width ?? fitted(natural.width), height: height ?? fitted(natural.height) };
}

export function layOutPage(aspect: number, options: PictureOptions): Page {
  const largest = fitInto(options.isForPrint ? PRINTED_PLOT : LARGEST_PLOT, aspect);
  const natural = {
    width: Math.max(SMALLEST.width, largest.width + AROUND.width),
    height: Math.max(SMALLEST.height, largest.height + AROUND.height),
  };
  const size = sizeFor(natural, options);
  const pixelsPerPoint = Math.min(size.width / natural.width, size.height / natural.height);
  const [width, height] = [size.width, size.height].map((side) => side / pixelsPerPoint);
  const room = {
    left: MARGIN.left,
    top: MARGIN.top,
    width: width - AROUND.width,
    height: height - AROUND.height,
  };
  const fitted = fitInto(room, aspect);
  const snap = (points: number) =>
    Math.max(1, Math.round(points * pixelsPerPoint)) / pixelsPerPoint;
  const plot = {
    left: snap(fitted.left),
    top: snap(fitted.top),
    width: snap(fitted.width),
    height: snap(fitted.height),
  };
  const columnWidth = Math.max(plot.width, SMALLEST.width - AROUND.width);
  const column = { left: plot.left - (columnWidth - plot.width) / 2, width: columnWidth };
  return { size, pixelsPerPoint, column, plot };
}

export function blankPage({ size }: Pick<Page, 'size'>) {
  const canvas = createCanvas(size.width, size.height);
  const context = canvas.getContext('2d');
  context.fillStyle = 'white';
  context.fillRect(0, 0, size.width, size.height);
  return { canvas, context };
}
