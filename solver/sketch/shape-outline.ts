// From a shape's settings to its outline in the case.
import { formatLength } from '../case/display.ts';
import type { ShapeSettings } from '../case/sketch-schema.ts';
import type { Point } from '../geometry/barrier.ts';
import { drawnContour, sourceAt } from './drawn-shapes.ts';
import { offsetBy } from './offset.ts';
import { checkOutline } from './outline-checks.ts';
import {
  boxAround,
  closedToAxis,
  isOpen,
  mapPoints,
  ShapeError,
  toleranceOf,
  withoutRepeats,
  type Contour,
} from './outline.ts';
import { middleOf, minus, plus, rotated } from './plane.ts';

export type Placement = Pick<ShapeSettings, 'x' | 'y' | 'angle' | 'mirrored'>;

export const toWorld = ({ x, y, angle, mirrored }: Placement, [u, v]: Point) =>
  plus([x, y], rotated([u, mirrored ? -v : v], angle));

export function toLocal({ x, y, angle, mirrored }: Placement, point: Point): Point {
  const [u, v] = rotated(minus(point, [x, y]), -angle);
  return [u, mirrored ? -v : v];
}

/** As far as it could be made: an outline with a fault is still there to be seen and mended. */
export interface ShapeOutline {
  contours: Contour[];
  fault?: ShapeError;
}

function tidied(contours: Contour[]): Contour[] {
  const tolerance = toleranceOf(contours);
  return contours.map((contour) => withoutRepeats(contour, tolerance));
}

/** `imported` is the outline of a `file` shape about its anchor. */
function placedContours(shape: ShapeSettings, imported: Contour[]): Contour[] {
  const local = shape.kind === 'file' ? imported : [drawnContour(shape)];
  const placed = mapPoints(local, (point) => toWorld(shape, point));
  if (!('closeToAxis' in shape && shape.closeToAxis)) return tidied(placed);
  const [start, end] = ['start', 'end'].map((key) => sourceAt(shape, ['edges', key]));
  const closed = placed.map((one) => (isOpen(one) ? closedToAxis(one, start, end) : one));
  // Off an axisymmetric case's axis, the closing edge is a boundary like any other.
  const base = sourceAt(shape, ['edges', 'base']);
  return tidied(closed).map(({ points, sources }) => ({
    points,
    sources: sources.map((source) => (source.key ? source : base)),
  }));
}

/** The shape without the fillets and radii that may not fit. */
function plainer(shape: ShapeSettings): Contour[] {
  if (shape.kind === 'rectangle') return placedContours({ ...shape, fillet: 0 }, []);
  if (shape.kind !== 'path' || shape.points.length < 2) return [];
  const points = shape.points.map((point) => ({ ...point, fillet: 0, radius: undefined }));
  return placedContours({ ...shape, points }, []);
}

function withOffset({ offset, offsetCorners }: ShapeSettings, contours: Contour[]): Contour[] {
  const grown = offsetBy(contours, offset, offsetCorners === 'round');
  if (grown.length > 0) return tidied(grown);
  const message = `An offset of ${formatLength(offset)} leaves nothing of the shape.`;
  const focus = middleOf(boxAround(contours));
  throw new ShapeError('no-area', message, 'Make it smaller.', { key: ['offset'], focus });
}

export function outlineOf(shape: ShapeSettings, imported: Contour[] = []): ShapeOutline {
  let contours: Contour[] | undefined;
  try {
    contours = placedContours(shape, imported);
    const checked = shape.offset > 0 ? contours.filter((one) => !isOpen(one)) : contours;
    if (checked.length > 0 || contours.length === 0) checkOutline(checked, shape.kind === 'file');
    return { contours: shape.offset === 0 ? contours : withOffset(shape, contours) };
  } catch (fault) {
    if (!(fault instanceof ShapeError)) throw fault;
    if (contours) return { contours, fault };
    // Until it is placed, a shape knows only places about its anchor.
    const [u, v] = fault.focus ?? [0, 0];
    return {
      contours: plainer(shape),
      fault: Object.assign(fault, { focus: toWorld(shape, [u, v]) }),
    };
  }
}
