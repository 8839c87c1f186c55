// Paths of lines, arcs and splines, with fillets.
import { formatLength } from '../case/display.ts';
import type { Path } from '../case/problem.ts';
import type { PathPoint } from '../case/sketch-schema.ts';
import type { Point } from '../geometry/barrier.ts';
import { arcBetween, splineThrough } from './curves.ts';
import { filleted } from './fillet.ts';
import { joined, ShapeError, type Contour, type EdgeSource } from './outline.ts';
import { between, cyclic, distance } from './plane.ts';

export const positionOf = ({ x, y }: { x: number; y: number }): Point => [x, y];

/** The angle through which the edge from point n turns. */
export function arcAngle(points: PathPoint[], n: number): number {
  const { arc, radius } = points[n];
  if (radius === undefined) return arc;
  const [from, to] = [points[n], cyclic(points, n + 1)].map(positionOf);
  const half = distance(from, to) / 2;
  if (radius < half * (1 - 1e-9)) {
    throw new ShapeError(
      'arc-too-small',
      `An arc of radius ${formatLength(radius)} cannot join points ${formatLength(2 * half)} apart.`,
      `Make the radius at least ${formatLength(half)}.`,
      { key: ['points', n, 'radius'], focus: between(from, to) },
    );
  }
  const short = 2 * Math.asin(Math.min(1, half / radius));
  return (arc < 0 ? -1 : 1) * (Math.abs(arc) > Math.PI ? 2 * Math.PI - short : short);
}

/** One polyline from each point to the next. A spline runs through smooth points, corner to corner. */
export function pathCurves(points: PathPoint[], isClosed: boolean): Point[][] {
  const count = isClosed ? points.length : points.length - 1;
  const first = isClosed ? points.findIndex(({ smooth }) => !smooth) : 0;
  if (first < 0) return splineThrough(points.map(positionOf), true);
  const curves: Point[][] = [];
  let run = [first];
  for (let step = 1; step <= count; step++) {
    const n = (first + step) % points.length;
    run.push(n);
    if (points[n].smooth && step < count) continue;
    const through = run.map((index) => positionOf(points[index]));
    const spans =
      run.length > 2
        ? splineThrough(through, false)
        : [arcBetween(through[0], through[1], arcAngle(points, run[0]))];
    for (const [index, span] of spans.entries()) curves[run[index]] = span;
    run = [n];
  }
  return curves;
}

interface PathNames {
  edge: (n: number) => EdgeSource;
  /** Of the fillet at point n. */
  corner: (n: number) => EdgeSource;
  filletKey: (n: number) => Path;
}

export function pathContour(points: PathPoint[], isClosed: boolean, names: PathNames): Contour {
  const curves = pathCurves(points, isClosed);
  const arcs = curves.map((_, n) => {
    const { fillet, smooth } = points[n];
    if (fillet === 0 || smooth || (n === 0 && !isClosed)) return [];
    const previous = (n + curves.length - 1) % curves.length;
    const rounded = filleted(curves[previous], curves[n], fillet);
    if (!rounded) {
      throw new ShapeError(
        'fillet-too-large',
        `A fillet of radius ${formatLength(fillet)} does not fit between the edges at its corner.`,
        'Make it smaller, or the edges longer.',
        { key: names.filletKey(n), focus: positionOf(points[n]) },
      );
    }
    curves[previous] = rounded.before;
    curves[n] = rounded.after;
    return rounded.arc;
  });
  const stretches = curves.flatMap((curve, n) => [
    { points: arcs[n], source: names.corner(n) },
    { points: curve, source: names.edge(n) },
  ]);
  return joined(stretches, isClosed);
}
