// Contour lines, streamlines and arrows on a page.
import { Path2D, type SKRSContext2D } from '@napi-rs/canvas';
import { displayUnit, formatQuantity } from '../../case/display.ts';
import type { Triple } from '../../geometry/region.ts';
import { cssColour } from '../colours.ts';
import {
  contourLevelsOf,
  scaleOf,
  usualMapOf,
  type Range,
  type Scale,
} from '../scene/colouring.ts';
import type { Style } from '../scene/drawables.ts';
import { CASING, CONTOUR, STREAMLINE } from '../scene/layers.ts';
import { arrowPath, type Arrows, type Overlays } from '../scene/overlays.ts';
import { piecesOf } from '../scenery/clipping.ts';
import { overlaysOf } from '../scenery/overlays.ts';
import type { Lines } from '../solid/shapes.ts';
import type { Solution } from '../solution.ts';
import type { FieldDescription, PictureOptions } from '../views.ts';
import type { Rectangle } from './viewport.ts';

type ToPage = (point: Triple) => number[];

/** Points to a pixel of the window. */
const FINENESS = 0.7;

export const scaleFor = (field: FieldDescription & { range: Range }, options: PictureOptions) =>
  scaleOf(field, {
    map: options.colourMap ?? usualMapOf(field),
    isLogarithmic: options.isLogarithmic ?? false,
    lockedRange: options.range,
  });

function levelsFor({ kind }: FieldDescription, scale: Scale, { contours, units }: PictureOptions) {
  const { factor } = displayUnit(kind, Math.max(...scale.range.map(Math.abs)), units);
  return contours ? contourLevelsOf(scale, contours, factor) : [];
}

/** There are none while the levels are drawn apart. */
export const overlaysFor = (
  solution: Solution,
  field: FieldDescription,
  scale: Scale,
  options: PictureOptions,
): Overlays =>
  options.explosion
    ? {}
    : overlaysOf(solution, { ...options, contourLevels: levelsFor(field, scale, options) });

export function overlayNotes(
  { vectors, isosurface }: Overlays,
  field: FieldDescription,
  scale: Scale,
  options: PictureOptions,
) {
  const levels = scale.isLogarithmic ? [] : levelsFor(field, scale, options);
  const { units } = options;
  return [
    ...(levels.length > 1
      ? [`contours every ${formatQuantity(levels[1] - levels[0], field.kind, units)}`]
      : []),
    ...(vectors ? [`longest arrow ${formatQuantity(vectors.fastest, 'speed', units, 3)}`] : []),
    ...(isosurface
      ? [
          `surface at ${isosurface.of.label} ${formatQuantity(isosurface.level, isosurface.of.kind, units)}`,
        ]
      : []),
  ];
}

function stroke(
  context: SKRSContext2D,
  path: string,
  styles: Style[],
  { left, top, width, height }: Rectangle,
) {
  context.save();
  context.beginPath();
  context.rect(left, top, width, height);
  context.clip();
  [context.lineCap, context.lineJoin] = ['round', 'round'];
  for (const { colour = [0, 0, 0] as const, opacity = 1, lineWidth = 1 } of styles) {
    Object.assign(context, {
      strokeStyle: cssColour(colour),
      globalAlpha: opacity,
      lineWidth: FINENESS * lineWidth,
    });
    context.stroke(new Path2D(path));
  }
  context.restore();
}

export function drawArrows(
  context: SKRSContext2D,
  arrows: Arrows,
  toPage: ToPage,
  plot: Rectangle,
  stretch?: number,
) {
  stroke(context, arrowPath(arrows, toPage, stretch), [CASING, STREAMLINE], plot);
}

export function drawCurves(
  context: SKRSContext2D,
  { contours, streamlines }: Overlays,
  toPage: ToPage,
  plot: Rectangle,
) {
  const pathOf = ({ points, lines }: Lines) =>
    Array.from(
      piecesOf(points, lines),
      (line) => `M${line.map((point) => toPage(point as Triple).join(' ')).join('L')}`,
    ).join('');
  if (contours) stroke(context, pathOf(contours), [CONTOUR], plot);
  if (streamlines) stroke(context, pathOf(streamlines), [CASING, STREAMLINE], plot);
}
