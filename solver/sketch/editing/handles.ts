// What can be dragged on a shape, and what dragging it does.
import type { Path } from '../../case/problem.ts';
import type { ShapeOf, ShapeSettings } from '../../case/sketch-schema.ts';
import type { Point } from '../../geometry/barrier.ts';
import { arcThrough } from '../curves.ts';
import { rectangleCorners, RECTANGLE_SIDES } from '../drawn-shapes.ts';
import { nozzleWall, throatPosition, type NozzleSettings } from '../nozzles.ts';
import { ShapeError } from '../outline.ts';
import { positionOf } from '../path.ts';
import { between, cyclic, direction, distance, dot, leftOf, minus, plus, times } from '../plane.ts';
import { toLocal, toWorld } from '../shape-outline.ts';
import { moved } from './placement.ts';
import { bendOf, bent, closedAtEnd, edgeCount } from './points.ts';
import type { Reshape } from './writer.ts';

export interface Handle {
  label: string;
  at: Point;
  /** Its place among the corners of a path or a rectangle. */
  corner?: number;
  /** Gives nothing for a place that would leave no shape. */
  dragTo: (to: Point) => Reshape | undefined;
}

const SMALLEST = 1e-7;

/** Sets a size, which must be positive. */
const sized = (key: string, size: number): Reshape | undefined =>
  size < SMALLEST ? undefined : (writer) => writer.change([key], size);

/** Takes the sides of a rectangle, by their place in `RECTANGLE_SIDES`, to a point. */
function resized(shape: ShapeOf<'rectangle'>, sides: number[], [x, y]: Point): Reshape | undefined {
  const [bottom, right, top, left] = [0, shape.width, shape.height, 0].map((value, side) =>
    sides.includes(side) ? [y, x][side % 2] : value,
  );
  const [width, height] = [Math.abs(right - left), Math.abs(top - bottom)];
  if (Math.min(width, height) < SMALLEST) return undefined;
  return (writer) => {
    writer.place([], toWorld(shape, [Math.min(left, right), Math.min(bottom, top)]));
    writer.change(['width'], width);
    writer.change(['height'], height);
  };
}

export const arcMiddle = (from: Point, to: Point, angle: number) =>
  plus(between(from, to), times(leftOf(minus(to, from)), -Math.tan(angle / 4) / 2));

function pathHandles(shape: ShapeOf<'path'>): Handle[] {
  const places = shape.points.map(positionOf);
  const last = places.length - 1;
  const closes = (n: number, to: Point) =>
    !shape.closed && last > 2 && n % last === 0 && distance(to, places[last - n]) < SMALLEST;
  const corners = places.map((at, n): Handle => ({
    label: `Point ${n + 1}`,
    at,
    corner: n,
    dragTo: (to) => (writer) => {
      writer.place(['points', n], to);
      if (closes(n, to)) closedAtEnd(writer);
    },
  }));
  const arcs = places.slice(0, edgeCount(shape)).flatMap((from, n): Handle[] => {
    const [to, angle] = [cyclic(places, n + 1), bendOf(shape, n)];
    const dragTo = (via: Point) => bent(n, arcThrough(from, via, to));
    return angle ? [{ label: `Arc ${n + 1}`, at: arcMiddle(from, to, angle), dragTo }] : [];
  });
  return [...corners, ...arcs];
}

/** Where the wall has each of its radii, about the anchor. Only the inlet, if it cannot be made. */
export function nozzleStations(shape: NozzleSettings) {
  const inlet = { label: 'Inlet radius', key: 'inletRadius', at: [0, shape.inletRadius] as Point };
  try {
    const throat: Point = [throatPosition(shape), shape.throatRadius];
    return [
      inlet,
      { label: 'Throat radius', key: 'throatRadius', at: throat },
      { label: 'Exit radius', key: 'exitRadius', at: cyclic(nozzleWall(shape), -1) },
    ];
  } catch (error) {
    if (error instanceof ShapeError) return [inlet];
    throw error;
  }
}

/** About the anchor. */
function localHandles(shape: ShapeSettings): Handle[] {
  const along = (label: string, key: string, at: Point, axis: 0 | 1): Handle => ({
    label,
    at,
    dragTo: (to) => sized(key, Math.abs(to[axis])),
  });
  switch (shape.kind) {
    case 'rectangle':
      return rectangleCorners(shape).map((at, n) => ({
        label: `Corner ${n + 1}`,
        at,
        corner: n,
        dragTo: (to) => resized(shape, [n, (n + 3) % 4], to),
      }));
    case 'circle':
      return [along('Radius', 'radius', [shape.radius, 0], 0)];
    case 'ellipse':
      return [
        along('Radius along x', 'radiusX', [shape.radiusX, 0], 0),
        along('Radius along y', 'radiusY', [0, shape.radiusY], 1),
      ];
    case 'path':
      return pathHandles(shape);
    case 'naca':
      return [along('Chord', 'chord', [shape.chord, 0], 0)];
    case 'file':
      return [];
    default:
      return nozzleStations(shape).map(({ label, key, at }) => along(label, key, at, 1));
  }
}

export function handlesOf(shape: ShapeSettings): Handle[] {
  const handles = localHandles(shape).map((handle) => ({
    ...handle,
    at: toWorld(shape, handle.at),
    dragTo: (to: Point) => handle.dragTo(toLocal(shape, to)),
  }));
  const { kind, motion } = shape;
  const anchor = positionOf(shape);
  if (kind !== 'path' && kind !== 'rectangle' && kind !== 'file')
    handles.push({ label: 'Anchor', at: anchor, dragTo: (to) => moved(minus(to, anchor)) });
  if ('pivotX' in motion) {
    handles.push({
      label: 'Pivot',
      at: [motion.pivotX, motion.pivotY],
      dragTo: (to) => (writer) => {
        writer.change(['motion', 'pivotX'], to[0]);
        writer.change(['motion', 'pivotY'], to[1]);
      },
    });
  }
  return handles;
}

/** The number of the edge of a path or a rectangle that a setting names. */
export function edgeNumber({ kind }: ShapeSettings, [part, item]: Path): number | undefined {
  if (kind === 'rectangle' && part === 'edges') return RECTANGLE_SIDES.indexOf(String(item));
  return kind === 'path' && part === 'points' ? Number(item) : undefined;
}

/** An edge moves square to itself. Missing if it cannot move without its shape. */
export function edgeHandle(
  shape: ShapeSettings,
  key: Path,
  at: Point,
): Handle['dragTo'] | undefined {
  const n = edgeNumber(shape, key);
  const shiftTo = (to: Point) => minus(toLocal(shape, to), toLocal(shape, at));
  if (shape.kind === 'circle') {
    const centre = positionOf(shape);
    return (to) => sized('radius', distance(centre, to) - shape.offset);
  }
  if (n === undefined) return undefined;
  if (shape.kind === 'rectangle')
    return (to) => resized(shape, [n], plus(rectangleCorners(shape)[n], shiftTo(to)));
  if (shape.kind !== 'path' || shape.points.length < 3) return undefined;
  const ends = [n, (n + 1) % shape.points.length];
  const [start, end] = ends.map((index) => positionOf(shape.points[index]));
  const normal = leftOf(direction(start, end));
  return (to) => (writer) => {
    const by = times(normal, dot(shiftTo(to), normal));
    writer.place(['points', ends[0]], plus(start, by));
    writer.place(['points', ends[1]], plus(end, by));
  };
}
