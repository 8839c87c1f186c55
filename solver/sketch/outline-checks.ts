// What keeps an outline from holding an area.
import { formatLength, formatPoint } from '../case/display.ts';
import type { Point } from '../geometry/barrier.ts';
import { EdgeTree } from './edge-tree.ts';
import {
  boxAround,
  edgesOf,
  isOpen,
  ShapeError,
  toleranceOf,
  type Contour,
  type Edge,
} from './outline.ts';
import { between, crossing, cyclic, distance, distanceTo, least, middleOf } from './plane.ts';

/** The narrowest gap between loose ends. */
function gapOf(chains: Contour[]): [Point, Point] | undefined {
  const ends = chains.flatMap(({ points }) => [points[0], cyclic(points, -1)]).slice(0, 2000);
  const pairs = ends.flatMap((end, n): [Point, Point][] => {
    // The two ends of one stray line are no gap, while there is another to join.
    const others = ends.filter(
      (_, m) =>
        m !== n && (m >> 1 !== n >> 1 || ends.length === 2 || chains[n >> 1].points.length > 2),
    );
    const nearest = least(others, (other) => distance(end, other));
    return nearest ? [[end, nearest]] : [];
  });
  return least(pairs, ([a, b]) => distance(a, b));
}

function meeting(a: Edge, b: Edge, tolerance: number): Point | undefined {
  const isOn = (point: Point, { from, to }: Edge) => distanceTo(point, from, to) <= tolerance;
  // Neighbours share a point, and overlap only if one doubles back.
  if (a.to === b.from) return isOn(b.to, a) || isOn(a.from, b) ? a.to : undefined;
  if (b.to === a.from) return meeting(b, a, tolerance);
  if (isOn(a.from, b)) return a.from;
  return isOn(b.from, a) ? b.from : crossing(a.from, a.to, b.from, b.to);
}

function firstCrossing(loops: Contour[], tolerance: number): Point | undefined {
  const tree = new EdgeTree(edgesOf(loops));
  for (const [n, edge] of tree.edges.entries()) {
    for (const m of tree.near(edge.from, edge.to, tolerance)) {
      const point = m > n && meeting(edge, tree.edges[m], tolerance);
      if (point) return point;
    }
  }
  return undefined;
}

function isFlat({ points }: Contour, tolerance: number): boolean {
  const farthest = (from: Point) => least(points, (point) => -distance(point, from)) ?? from;
  if (points.length < 3) return true;
  const end = farthest(points[0]);
  const start = farthest(end);
  return points.every((point) => distanceTo(point, start, end) <= tolerance);
}

/** Throws a ShapeError. */
export function checkOutline(contours: Contour[], isImported: boolean) {
  const gap = gapOf(contours.filter(isOpen));
  if (gap) {
    const focus = between(...gap);
    throw new ShapeError(
      'open-outline',
      `The outline is open: it has a gap of ${formatLength(distance(...gap))} at ${formatPoint(focus)}.`,
      isImported
        ? 'Close it in the drawing, raise Join tolerance, leave its layer out, or tick Close to the axis.'
        : 'Tick Closed or Close to the axis, or give it an offset to make it a plate.',
      { focus, gap: distance(...gap) },
    );
  }
  const tolerance = toleranceOf(contours);
  const flat = contours.find((loop) => isFlat(loop, tolerance));
  if (flat || contours.length === 0) {
    const focus = flat?.points.length ? middleOf(boxAround([flat])) : undefined;
    const remedy = 'Move a point off the line of the others, or delete the shape.';
    throw new ShapeError('no-area', 'The outline encloses no area.', remedy, { focus });
  }
  const focus = firstCrossing(contours, tolerance / 2);
  if (!focus) return;
  throw new ShapeError(
    'self-crossing',
    `The outline crosses or touches itself at ${formatPoint(focus)}.`,
    isImported
      ? 'Trim the edges there in the drawing, or leave one of their layers out.'
      : 'Move the points either side of it apart, or draw two shapes.',
    { focus },
  );
}
