// PNG pictures of a solution, drawn without a display.
import { createCanvas, type SKRSContext2D } from '@napi-rs/canvas';
import { formatCount, formatQuantity } from '../../case/display.ts';
import { levelColour, type Colour } from '../colours.ts';
import { cutSection, viewOf } from '../section.ts';
import type { Solution } from '../solution.ts';
import type { PictureOptions, Section } from '../views.ts';
import { colourField, type Colouring } from './colouring.ts';
import { drawAxes, drawKeys, drawTitle, INK } from './lettering.ts';
import { drawBlockOutlines, drawCellEdges } from './mesh-lines.ts';
import { layOutPage } from './page.ts';
import { pixelOf, rasterise } from './raster.ts';
import { numberLabel } from './ticks.ts';
import { chooseView, fitInto, grown, projectNodes, type Rectangle, type View } from './viewport.ts';

const THUMBNAIL = { left: 0, top: 0, width: 640, height: 320 };

/** The most that a plot is wider than high before it is stretched. */
const SLENDEREST = { picture: 10.5, thumbnail: 4 };

interface Subject extends Colouring {
  section: Section;
  /** The z of a cut through a 3D solution. */
  height: number;
  title: string;
}

function drawMesh(
  context: SKRSContext2D,
  section: Section,
  view: View,
  plot: Rectangle,
  { showsCells, showsBlocks }: PictureOptions,
) {
  const { left, top, width, height } = grown(plot, 0.5);
  context.save();
  context.beginPath();
  context.rect(left, top, width, height);
  context.clip();
  for (const half of showsCells || showsBlocks ? view.halves : []) {
    const places = projectNodes(section, view, half, plot);
    if (showsCells) drawCellEdges(context, section.blocks, places);
    if (showsBlocks) drawBlockOutlines(context, section.blocks, places);
  }
  context.restore();
}

function circumstancesOf(
  solution: Solution,
  { height }: Subject,
  view: View,
  options: PictureOptions,
) {
  const { step, time, dimensions, isAxisymmetric } = solution;
  const notes = [`Step ${formatCount(step)}`];
  if (time > 0) notes.push(`t = ${formatQuantity(time, 'time', options.units)}`);
  if (dimensions === 3) {
    // The cut lies a hair above the middle, which should still read as zero.
    const z = Math.abs(height) < 1e-6 * (view.x[1] - view.x[0]) ? 0 : height;
    notes.push(`cut at z = ${formatQuantity(z, 'length', options.units)}`);
  }
  if (view.stretch !== 1) {
    notes.push(`${isAxisymmetric ? 'radius' : 'y'} stretched ×${numberLabel(view.stretch, 3)}`);
  }
  return notes;
}

function drawPage(solution: Solution, subject: Subject, options: PictureOptions) {
  const { section, colours, legend, title, notes } = subject;
  const view = chooseView(section, options, SLENDEREST.picture);
  const page = layOutPage(view.aspect, options);
  const { size, plot, pixelsPerPoint } = page;
  const canvas = createCanvas(size.width, size.height);
  const context = canvas.getContext('2d');
  context.fillStyle = 'white';
  context.fillRect(0, 0, size.width, size.height);

  const [left, top, width, height] = [plot.left, plot.top, plot.width, plot.height].map((points) =>
    Math.round(points * pixelsPerPoint),
  );
  const field = createCanvas(width, height);
  field.getContext('2d').drawImage(rasterise(section, colours, view, field), 0, 0, width, height);
  // Its shadow on every side outlines the walls, which pale colours would not.
  const outline = Math.max(1, Math.round(pixelsPerPoint / 2));
  context.save();
  context.shadowColor = INK;
  for (const [x, y] of [
    [1, 0],
    [-1, 0],
    [0, 1],
    [0, -1],
  ]) {
    [context.shadowOffsetX, context.shadowOffsetY] = [x * outline, y * outline];
    context.drawImage(field, left, top);
  }
  context.restore();

  context.scale(pixelsPerPoint, pixelsPerPoint);
  drawMesh(context, section, view, plot, options);
  drawTitle(context, page, title, [...circumstancesOf(solution, subject, view, options), ...notes]);
  drawAxes(context, page, view, ['x', section.isAxisymmetric ? 'r' : 'y'], options.units);
  const levels = new Set(options.showsBlocks ? section.blocks.map(({ level }) => level) : []);
  drawKeys(
    context,
    page,
    [...levels].sort((a, b) => a - b),
    legend,
  );
  return canvas.encode('png');
}

/** A field with its title, axes and legend. Throws an InputError for an unknown field. */
export async function drawPicture(
  solution: Solution,
  options: PictureOptions,
  title?: string,
): Promise<Uint8Array> {
  const { section, field, height } = viewOf(solution, options.field);
  const heading = title ? `${field.label} · ${title}` : field.label;
  return drawPage(
    solution,
    { ...colourField(field, options), section, height, title: heading },
    options,
  );
}

const tint = ([red, green, blue]: Colour): Colour => {
  const pale = (channel: number) => Math.round(255 - 0.16 * (255 - channel));
  return [pale(red), pale(green), pale(blue)];
};

/** The cells and blocks, tinted by level. */
export async function drawMeshPicture(
  solution: Solution,
  options: PictureOptions,
): Promise<Uint8Array> {
  const outlines = solution.blocks.map(({ shape }) => shape);
  const { section, cellCount, height } = cutSection(
    outlines,
    solution.dimensions,
    solution.isAxisymmetric,
  );
  const colours = new Uint32Array(cellCount);
  for (const { level, firstCell, cells } of section.blocks) {
    colours.fill(pixelOf(tint(levelColour(level))), firstCell, firstCell + cells[0] * cells[1]);
  }
  const subject = { section, height, colours, title: 'Mesh', notes: [] };
  return drawPage(solution, subject, { showsCells: true, showsBlocks: true, ...options });
}

/** The bare field, on a transparent ground. */
export async function drawThumbnail(
  solution: Solution,
  options: PictureOptions,
): Promise<Uint8Array> {
  const { section, field } = viewOf(solution, options.field);
  const view = chooseView(section, options, SLENDEREST.thumbnail);
  const plot = fitInto(THUMBNAIL, view.aspect);
  const canvas = createCanvas(THUMBNAIL.width, THUMBNAIL.height);
  const context = canvas.getContext('2d');
  const cells = rasterise(section, colourField(field, options).colours, view, plot);
  context.drawImage(cells, plot.left, plot.top, plot.width, plot.height);
  drawMesh(context, section, view, plot, options);
  return canvas.encode('png');
}
