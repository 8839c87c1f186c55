// Adding, removing and rounding the points of paths.
import { memberOf } from '../../case/shape.ts';
import type { ShapeOf, ShapeSettings } from '../../case/sketch-schema.ts';
import type { Point } from '../../geometry/barrier.ts';
import { arcThrough } from '../curves.ts';
import { rectangleCorners, RECTANGLE_SIDES } from '../drawn-shapes.ts';
import { arcAngle, positionOf } from '../path.ts';
import { cyclic, distance } from '../plane.ts';
import { toLocal } from '../shape-outline.ts';
import { typedValue, type Reshape, type ShapeWriter, type TypedShape } from './writer.ts';

export const isLoop = ({ closed, closeToAxis }: ShapeOf<'path'>) => closed && !closeToAxis;

export const edgeCount = (path: ShapeOf<'path'>) => path.points.length - Number(!isLoop(path));

/** The angle of edge n, also while its radius is too small for its ends. */
export function bendOf({ points }: ShapeOf<'path'>, n: number): number {
  const { radius, arc, smooth } = points[n];
  const next = cyclic(points, n + 1);
  if (smooth || next.smooth) return 0;
  const isReachable = 2 * (radius ?? 0) >= distance(positionOf(points[n]), positionOf(next));
  return isReachable ? arcAngle(points, n) : arc;
}

/** About the anchor. Only paths and rectangles have any. */
export function cornersOf(shape: ShapeSettings): Point[] {
  if (shape.kind === 'rectangle') return rectangleCorners(shape);
  return shape.kind === 'path' ? shape.points.map(positionOf) : [];
}

/** The typed points of a path. A rectangle becomes a path first, and keeps its formulas. */
function typedPoints(writer: ShapeWriter): TypedShape[] {
  const { shape } = writer;
  if (shape.kind === 'rectangle' && writer.typed.kind === 'rectangle') {
    const { width = shape.width, height = shape.height, fillet, edges, ...rest } = writer.typed;
    const points = [
      [0, 0],
      [width, 0],
      [width, height],
      [0, height],
    ].map(([x, y], n) => {
      const boundary = memberOf(edges, RECTANGLE_SIDES[n]);
      return { x, y, ...(shape.fillet ? { fillet } : {}), ...(boundary ? { boundary } : {}) };
    });
    writer.typed = { ...rest, kind: 'path', points };
  }
  return writer.typed.points as TypedShape[];
}

export const withFillet =
  (n: number, radius: string | undefined): Reshape =>
  (writer) => {
    typedPoints(writer);
    writer.set(['points', n, 'fillet'], radius);
  };

/** Makes edge n an arc that turns through an angle, or a line. */
export const bent =
  (n: number, angle: number): Reshape =>
  (writer) => {
    typedPoints(writer);
    writer.set(['points', n, 'radius'], undefined);
    writer.set(['points', n, 'arc'], angle ? typedValue(angle, 'angle', writer.system) : undefined);
  };

/** Splits edge n at a place on it. Both parts keep its boundary and its curve. */
export const splitAt =
  (n: number, place: Point): Reshape =>
  (writer) => {
    const { shape, system } = writer;
    const points = typedPoints(writer);
    const at = toLocal(shape, place);
    const [from, to] = [n, n + 1].map((index) => cyclic(cornersOf(shape), index));
    // A level or upright edge stays so, whatever its formula comes to.
    const [x, y] = (['x', 'y'] as const).map((key, axis) =>
      Math.abs(from[axis] - to[axis]) + Math.abs(from[axis] - at[axis]) < 1e-12
        ? (points[n][key] ?? 0)
        : typedValue(at[axis], 'length', system),
    );
    const { boundary } = points[n];
    writer.set(['points'], points.toSpliced(n + 1, 0, { x, y, ...(boundary ? { boundary } : {}) }));
    if (shape.kind !== 'path') return;
    if (shape.points[n].smooth || cyclic(shape.points, n + 1).smooth)
      writer.set(['points', n + 1, 'smooth'], true);
    if (bendOf(shape, n) === 0) return;
    const whole = arcThrough(from, at, to);
    const [near, far] = [distance(from, at), distance(at, to)];
    const first = 2 * Math.atan2(near * Math.sin(whole / 2), far + near * Math.cos(whole / 2));
    bent(n, first)(writer);
    bent(n + 1, whole - first)(writer);
  };

export const withoutPoint =
  (n: number): Reshape =>
  (writer) =>
    writer.set(['points'], typedPoints(writer).toSpliced(n, 1));

/** An open path whose ends have met becomes a loop. */
export const closedAtEnd: Reshape = (writer) => {
  writer.set(['points'], typedPoints(writer).slice(0, -1));
  writer.set(['closed'], undefined);
};
