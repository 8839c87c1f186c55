// The sketch in pixels.
import type { DisplayUnit } from '../../solver/case/display.ts';
import { isOpen, type Contour, type Edge } from '../../solver/sketch/outline.ts';
import type { Point, Projection } from '../views/camera.ts';
import { roundStep } from '../views/ticks.ts';

/** How near the pointer must come to what it picks or snaps to. */
export const REACH = 7;

const LEAST_GRID_PIXELS = 7;

/** In metres: a round length in the unit on show. */
export const gridStep = (
  { zoom }: Projection,
  { factor }: DisplayUnit,
  least = LEAST_GRID_PIXELS,
) => factor * roundStep(least / zoom / factor);

const pixelText = ({ toScreen }: Projection, point: Point) =>
  toScreen(point)
    .map((value) => value.toFixed(1))
    .join();

export const contoursPath = (contours: Contour[], projection: Projection) =>
  contours
    .filter(({ points }) => points.length > 1)
    .map((contour) => {
      const pixels = contour.points.map((point) => pixelText(projection, point));
      return `M${pixels.join(' ')}${isOpen(contour) ? '' : 'Z'}`;
    })
    .join('');

export const edgesPath = (edges: Pick<Edge, 'from' | 'to'>[], projection: Projection) =>
  edges
    .map(({ from, to }, n) => {
      const start = edges[n - 1]?.to === from ? '' : `M${pixelText(projection, from)}`;
      return `${start}L${pixelText(projection, to)}`;
    })
    .join('');
