// Where a dragged point lands.
import type { Point } from '../../solver/geometry/barrier.ts';
import { movedTo, pointOf, type Place } from '../../solver/sketch/blocking/amount.ts';
import { distance, least } from '../../solver/sketch/plane.ts';
import { useUnitStore } from '../shell/units.ts';
import { gridStep } from '../sketch/screen.ts';
import type { Projection } from '../views/camera.ts';

/** In pixels: onto a target, and into line with one. */
const [POINT_REACH, LINE_REACH] = [9, 5];

/** The round length that is about a pixel and a half on screen. */
export const stepOf = (projection: Projection, axis = 0) =>
  gridStep(projection, useUnitStore().unitFor('length', 0), 1.5 / projection.stretch ** axis);

/**
 * On a target, in line with some, or else at round coordinates. What it takes from a target keeps
 * that one's formula, and the rest keeps the formula of `from`.
 */
export function snapped(
  pixel: Point,
  from: Place,
  targets: Place[],
  projection: Projection,
): Place {
  const onScreen = (place: Place) => projection.toScreen(pointOf(place));
  const nearest = (gapTo: (target: Point) => number, reach: number) => {
    const found = least(targets, (target) => gapTo(onScreen(target)));
    return found && gapTo(onScreen(found)) <= reach ? found : undefined;
  };
  const onPoint = nearest((target) => distance(target, pixel), POINT_REACH);
  if (onPoint) return onPoint;
  const steps = [0, 1].map((axis) => stepOf(projection, axis));
  const [x, y] = projection.toWorld(pixel).map((at, n) => steps[n] * Math.round(at / steps[n]));
  const rounded = movedTo(from, [x, y]);
  const along = (axis: number) =>
    (nearest((target) => Math.abs(target[axis] - pixel[axis]), LINE_REACH) ?? rounded)[axis];
  return [along(0), along(1)];
}

export const pathOnScreen = (points: Point[], { toScreen }: Projection) =>
  `M${points.map(toScreen).join('L')}`;
