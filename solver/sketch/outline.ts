// Outlines whose edges remember where they came from.
import { ValueError, type Path } from '../case/problem.ts';
import type { Point } from '../geometry/barrier.ts';
import { boxOf, cyclic, distance, encloses, between, signedArea, sizeOf } from './plane.ts';

export interface EdgeSource {
  boundary: string;
  /** The setting of its shape that names it. Missing on the axis, which names itself. */
  key?: Path;
  /** The shape's place in the sketch. */
  shape?: number;
}

/** Edge n runs from point n to the next. An open contour has one edge less than points. */
export interface Contour {
  points: Point[];
  sources: EdgeSource[];
}

export interface Edge {
  from: Point;
  to: Point;
  source: EdgeSource;
}

/** Part of a contour with one source. It ends where the next begins. */
export interface Stretch {
  points: Point[];
  source: EdgeSource;
}

export const AXIS: EdgeSource = { boundary: 'axis' };

export const isOpen = ({ points, sources }: Contour) => sources.length < points.length;

export const edgesOf = (contours: Contour[]): Edge[] =>
  contours.flatMap(({ points, sources }) =>
    sources.map((source, n) => ({ from: points[n], to: cyclic(points, n + 1), source })),
  );

export const boxAround = (contours: Contour[]) => boxOf(contours.flatMap(({ points }) => points));

/** Points nearer than this are one point. It is far below a cell of the finest mesh. */
export const toleranceOf = (contours: Contour[]) =>
  Math.max(1e-7 * sizeOf(boxAround(contours)), 1e-10);

export const isWithin = (contours: Contour[], point: Point) =>
  contours.filter((contour) => !isOpen(contour) && encloses(contour.points, point)).length % 2 > 0;

/** How many of the other loops lie round each. */
export function nestingOf(loops: Contour[]): number[] {
  const measured = loops.map(({ points }) => ({
    points,
    area: Math.abs(signedArea(points)),
    ...boxOf(points),
  }));
  return measured.map((loop) => {
    const probe = between(loop.points[0], loop.points[1], 0.382);
    const [x, y] = probe;
    return measured.filter(
      ({ area, min, max, points }) =>
        x >= min[0] &&
        x <= max[0] &&
        y >= min[1] &&
        y <= max[1] &&
        area > loop.area &&
        encloses(points, probe),
    ).length;
  });
}

export const mapPoints = (contours: Contour[], map: (point: Point) => Point): Contour[] =>
  contours.map(({ points, sources }) => ({ points: points.map(map), sources }));

export function joined(stretches: Stretch[], isClosed = true): Contour {
  const points = stretches.flatMap((stretch) => stretch.points.slice(0, -1));
  const sources = stretches.flatMap(({ points, source }) => points.slice(1).map(() => source));
  return {
    points: isClosed ? points : [...points, ...stretches.flatMap((s) => s.points).slice(-1)],
    sources,
  };
}

export function withoutRepeats(contour: Contour, tolerance: number): Contour {
  const edges = edgesOf([contour]).filter(({ from, to }) => distance(from, to) > tolerance);
  const end = isOpen(contour) ? contour.points.slice(-1) : [];
  return {
    points: [...edges.map(({ from }) => from), ...end],
    sources: edges.map(({ source }) => source),
  };
}

/** Joins both ends of an open contour to y = 0. */
export function closedToAxis({ points, sources }: Contour, start: EdgeSource, end: EdgeSource) {
  const feet = [cyclic(points, -1), points[0]].map(([x]): Point => [x, 0]);
  return { points: [...points, ...feet], sources: [...sources, end, AXIS, start] };
}

/** A fault of one shape. Whoever catches it knows which. */
export class ShapeError extends ValueError {
  readonly code: string;
  /** The setting to blame, within the shape. */
  readonly key: Path;
  readonly focus?: number[];
  /** The width of the opening in an outline. */
  readonly gap?: number;

  constructor(
    code: string,
    message: string,
    remedy: string,
    at: Partial<Pick<ShapeError, 'key' | 'focus' | 'gap'>>,
  ) {
    super(message, remedy);
    this.code = `geometry/${code}`;
    this.key = at.key ?? [];
    this.focus = at.focus;
    this.gap = at.gap;
  }
}
