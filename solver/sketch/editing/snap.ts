// Draws the pointer to points, edges, the axis, lines through points, and the grid, in that order.
import type { Point } from '../../geometry/barrier.ts';
import type { Contour } from '../outline.ts';
import { between, distance, distanceTo, least, nearestOn } from '../plane.ts';
import type { SceneShape } from '../scene.ts';
import { handlesOf } from './handles.ts';
import { edgesNear } from './pick.ts';

export interface Magnets {
  points: Point[];
  outlines: Contour[][];
  /** In metres: how far they attract, and the spacing of the grid. */
  reach: number;
  step: number;
}

export interface Snap {
  point: Point;
  to?: 'point' | 'edge' | 'axis';
  /** The points that it is level with, or straight above or below. */
  guides: Point[];
}

/** Its handles, or the corners of an imported outline. */
export function keyPointsOf({ shape, contours }: SceneShape): Point[] {
  if (shape.kind !== 'file') return handlesOf(shape).map(({ at }) => at);
  return contours.flatMap(({ points, sources }) =>
    points.filter((_, n) => sources[n] !== sources[n - 1]),
  );
}

export const onGrid = (value: number, step: number) => Math.round(value / step) * step + 0;

export function snapped(pointer: Point, { points, outlines, reach, step }: Magnets): Snap {
  const nearest = (gapTo: (point: Point) => number, within: number) => {
    const point = least(points, gapTo);
    return point && gapTo(point) <= within ? point : undefined;
  };
  const point = nearest((other) => distance(other, pointer), reach);
  if (point) return { point, to: 'point', guides: [] };

  const isOnAxis = Math.abs(pointer[1]) <= reach;
  const [above, beside] = [0, 1].map((axis) =>
    nearest((other) => Math.abs(other[axis] - pointer[axis]), 0.6 * reach),
  );
  const lined: Point = [
    above?.[0] ?? onGrid(pointer[0], step),
    isOnAxis ? 0 : (beside?.[1] ?? onGrid(pointer[1], step)),
  ];
  if (isOnAxis) return { point: lined, to: 'axis', guides: above ? [above] : [] };

  const edges = outlines.flatMap((contours) => edgesNear(contours, pointer, reach));
  const edge = least(edges, ({ from, to }) => distanceTo(pointer, from, to));
  if (!edge) return { point: lined, guides: [above, beside].filter((guide) => !!guide) };
  // One coordinate stays round, or in line, and the edge gives the other.
  const { from, to } = edge;
  const axis = Math.abs(to[0] - from[0]) >= Math.abs(to[1] - from[1]) ? 0 : 1;
  const share = (lined[axis] - from[axis]) / (to[axis] - from[axis]);
  const guide = [above, beside][axis];
  return share >= 0 && share <= 1
    ? { point: between(from, to, share), to: 'edge', guides: guide ? [guide] : [] }
    : { point: nearestOn(pointer, from, to), to: 'edge', guides: [] };
}
