// The outline of each kind of drawn shape, about its anchor.
import type { Path } from '../case/problem.ts';
import { valueAt } from '../case/shape.ts';
import type { ShapeOf, ShapeSettings } from '../case/sketch-schema.ts';
import type { Point } from '../geometry/barrier.ts';
import { arcAbout, flattened } from './curves.ts';
import { nacaPoints } from './naca.ts';
import { nozzleWall, type NozzleSettings } from './nozzles.ts';
import { joined, ShapeError, type Contour, type EdgeSource } from './outline.ts';
import { pathContour } from './path.ts';
import { cyclic, rotated } from './plane.ts';

export const RECTANGLE_SIDES = ['bottom', 'right', 'top', 'left'];

/** An edge takes the name at `key`, or else the fallback. */
export function sourceAt(shape: ShapeSettings, key: Path, fallback = shape.boundary): EdgeSource {
  const name = valueAt(shape, key);
  return { key, boundary: (typeof name === 'string' && name.trim()) || fallback.trim() || 'wall' };
}

function uniform(shape: ShapeSettings, points: Point[]): Contour {
  const source = sourceAt(shape, ['boundary']);
  return { points, sources: points.map(() => source) };
}

export const rectangleCorners = ({ width, height }: ShapeOf<'rectangle'>): Point[] => [
  [0, 0],
  [width, 0],
  [width, height],
  [0, height],
];

function rectangle(shape: ShapeOf<'rectangle'>): Contour {
  const { fillet } = shape;
  const points = rectangleCorners(shape).map(([x, y]) => ({ x, y, fillet, smooth: false, arc: 0 }));
  return pathContour(points, true, {
    edge: (n) => sourceAt(shape, ['edges', RECTANGLE_SIDES[n]]),
    corner: () => sourceAt(shape, ['boundary']),
    filletKey: () => ['fillet'],
  });
}

function path(shape: ShapeOf<'path'>): Contour {
  if (shape.points.length < 2) {
    const remedy = 'Add points, or delete it.';
    throw new ShapeError('no-area', 'The path has fewer than two points.', remedy, {});
  }
  const edge = (n: number) => sourceAt(shape, ['points', n, 'boundary']);
  // A fillet between an opening and a wall belongs to the wall.
  const corner = (n: number) => {
    const before = edge((n + shape.points.length - 1) % shape.points.length);
    return before.boundary === shape.boundary ? before : edge(n);
  };
  return pathContour(shape.points, shape.closed && !shape.closeToAxis, {
    edge,
    corner,
    filletKey: (n) => ['points', n, 'fillet'],
  });
}

/** Both walls: the axis of an axisymmetric case cuts off the lower one. */
function nozzle(shape: NozzleSettings): Contour {
  const upper = nozzleWall(shape);
  const lower = upper.map(([x, y]): Point => [x, -y]);
  const wall = sourceAt(shape, ['boundary']);
  return joined([
    { points: lower, source: wall },
    { points: [cyclic(lower, -1), cyclic(upper, -1)], source: sourceAt(shape, ['edges', 'exit']) },
    { points: upper.toReversed(), source: wall },
    { points: [upper[0], lower[0]], source: sourceAt(shape, ['edges', 'inlet']) },
  ]);
}

function ellipsePoints({ radiusX, radiusY }: ShapeOf<'ellipse'>): Point[] {
  return flattened((s) => {
    const [x, y] = rotated([1, 0], 2 * Math.PI * s);
    return [radiusX * x, radiusY * y];
  }, 180);
}

export function drawnContour(shape: Exclude<ShapeSettings, { kind: 'file' }>): Contour {
  switch (shape.kind) {
    case 'rectangle':
      return rectangle(shape);
    case 'circle':
      return uniform(shape, arcAbout([0, 0], [shape.radius, 0], 2 * Math.PI));
    case 'ellipse':
      return uniform(shape, ellipsePoints(shape));
    case 'path':
      return path(shape);
    case 'naca':
      return uniform(shape, nacaPoints(shape));
    default:
      return nozzle(shape);
  }
}
