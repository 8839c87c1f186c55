// What lies under the pointer.
import type { Path } from '../../case/problem.ts';
import type { Point } from '../../geometry/barrier.ts';
import { EdgeTree } from '../edge-tree.ts';
import { boxAround, edgesOf, isWithin, type Contour, type Edge } from '../outline.ts';
import { distanceTo, least, nearestOn, sizeOf } from '../plane.ts';
import type { Scene, SceneShape } from '../scene.ts';

/** The edges of a shape that one of its settings names. */
export interface EdgeName {
  shape: number;
  key: Path;
}

export interface Hit {
  shape: SceneShape;
  /** With the nearest place on it. Missing inside the shape. */
  edge?: Edge & { at: Point };
}

export const isSameEdge = (a: Partial<EdgeName>, b: Partial<EdgeName>) =>
  a.shape === b.shape && a.key?.join('/') === b.key?.join('/');

const trees = new WeakMap<Contour[], EdgeTree>();

export function edgesNear(contours: Contour[], point: Point, reach: number): Edge[] {
  const tree = trees.get(contours) ?? new EdgeTree(edgesOf(contours));
  trees.set(contours, tree);
  return tree.at(point, reach);
}

/** Of edges that coincide it takes the last shape's, which is the one that names the boundary. */
export function pick({ shapes }: Scene, point: Point, reach: number): Hit | undefined {
  const latestFirst = shapes.toReversed();
  const near = latestFirst.flatMap((shape) =>
    edgesNear(shape.contours, point, reach).map((edge) => ({ shape, edge })),
  );
  const hit = least(near, ({ edge }) =>
    Math.round((100 * distanceTo(point, edge.from, edge.to)) / reach),
  );
  if (hit) {
    const { shape, edge } = hit;
    return { shape, edge: { ...edge, at: nearestOn(point, edge.from, edge.to) } };
  }
  const around = latestFirst.filter(({ contours, solids }) => {
    if (!solids) return isWithin(contours, point);
    const { min, max } = boxAround(contours);
    return point.every((value, axis) => min[axis] <= value && value <= max[axis]);
  });
  const shape = least(around, ({ contours }) => sizeOf(boxAround(contours)));
  return shape && { shape };
}
