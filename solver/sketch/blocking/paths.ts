import type { Point } from '../../geometry/barrier.ts';
import { distance, nearestOn } from '../plane.ts';

/** The point of a path that is nearest to another, and the edge that it is on. */
export function footOn(path: Point[], point: Point) {
  let nearest = { edge: 0, point: path[0], distance: distance(path[0], point) };
  for (let edge = 0; edge + 1 < path.length; edge++) {
    const foot = nearestOn(point, path[edge], path[edge + 1]);
    const gap = distance(foot, point);
    if (gap < nearest.distance) nearest = { edge, point: foot, distance: gap };
  }
  return nearest;
}

export const closed = (polygon: Point[]) => [...polygon, polygon[0]];
