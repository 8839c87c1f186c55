// What is drawn over a field. Plain data in SI.
import type { Triple } from '../../geometry/region.ts';
import { along } from '../../geometry/space.ts';
import type { Lines } from '../solid/shapes.ts';
import type { FieldDescription, PictureOptions } from '../views.ts';
import type { Range } from './colouring.ts';

export type OverlayChoice = PictureOptions & { contourLevels?: number[] };

export interface Arrows {
  arrows: { place: Triple; velocity: Triple }[];
  /** Between two of them. */
  spacing: number;
  fastest: number;
}

export interface Isosurface {
  points: Float32Array;
  cells: Uint32Array;
  normals: Float32Array;
  /** Of the field on view, at each point. */
  values: Float32Array;
  /** The field that is constant on it, and its value there. */
  of: FieldDescription & { range: Range };
  level: number;
}

export interface Overlays {
  contours?: Lines;
  streamlines?: Lines;
  vectors?: Arrows;
  isosurface?: Isosurface;
}

/** Of the spacing: the length of the fastest arrow. */
const LONGEST = 0.9;
/** Of an arrow's length. */
const [HEAD_LENGTH, HEAD_WIDTH] = [0.32, 0.16];
const FEWEST_PIXELS = 1.5;

/**
 * An SVG path. An arrow is as long as its speed, and points along the streamline as that is drawn,
 * even where y is stretched by `stretch`.
 */
export function arrowPath(
  { arrows, spacing, fastest }: Arrows,
  toScreen: (point: Triple) => number[],
  stretch = 1,
) {
  const text = (x: number, y: number) => `${x.toFixed(2)} ${y.toFixed(2)}`;
  const paths = arrows.map(({ place, velocity: [u, v, w] }) => {
    const shortening = Math.hypot(u, v, w) / Math.hypot(u, stretch * v, w);
    const half = (shortening * LONGEST * spacing) / (2 * fastest);
    const [[fromX, fromY], [x, y]] = [-half, half].map((by) =>
      toScreen(along(place, by, [u, v, w])),
    );
    const [dx, dy] = [x - fromX, y - fromY];
    if (!(Math.hypot(dx, dy) > FEWEST_PIXELS)) return '';
    const [left, right] = [HEAD_WIDTH, -HEAD_WIDTH].map((side) =>
      text(x - HEAD_LENGTH * dx + side * dy, y - HEAD_LENGTH * dy - side * dx),
    );
    return `M${text(fromX, fromY)}L${text(x, y)}M${left}L${text(x, y)}L${right}`;
  });
  return paths.join('');
}
