// A parallel view of space, from a camera that turns round a point with y upwards.
import { dot } from '../../geometry/space.ts';
import { triple, type Triple } from '../../geometry/region.ts';
import type { Bounds } from '../solid/shapes.ts';

type Point = [number, number];

interface Size {
  width: number;
  height: number;
}

export const AXES = ['x', 'y', 'z'] as const;

/** In radians. With both at 0 the camera looks down z, as in 2D. */
export interface Angles {
  azimuth: number;
  elevation: number;
}

export interface Framing {
  centre: Triple;
  /** Pixels to a metre. */
  zoom: number;
}

export interface Orbit extends Angles, Framing, Size {
  right: Triple;
  up: Triple;
  /** From the scene to the eye. */
  toward: Triple;
  toScreen: (point: Triple) => Point;
}

const QUARTER = Math.PI / 2;

export const OBLIQUE: Angles = { azimuth: 0.6, elevation: 0.42 };

/** Each shows its slice as an exported picture does. */
export const ALONG_AXIS: Angles[] = [
  { azimuth: -QUARTER, elevation: 0 },
  { azimuth: 0, elevation: -QUARTER },
  { azimuth: 0, elevation: 0 },
];

export const middleOf = ({ min, max }: Bounds) => triple((axis) => (min[axis] + max[axis]) / 2);
export const diagonalOf = ({ min, max }: Bounds) =>
  Math.hypot(...triple((axis) => max[axis] - min[axis]));

function basisOf({ azimuth, elevation }: Angles): Pick<Orbit, 'right' | 'up' | 'toward'> {
  const [sin, cos] = [Math.sin(azimuth), Math.cos(azimuth)];
  const [rise, run] = [Math.sin(elevation), Math.cos(elevation)];
  return {
    right: [cos, 0, -sin],
    up: [-rise * sin, run, -rise * cos],
    toward: [run * sin, rise, run * cos],
  };
}

export function orbitOf(angles: Angles, { centre, zoom }: Framing, { width, height }: Size): Orbit {
  const basis = basisOf(angles);
  function toScreen(point: Triple): Point {
    const offset = triple((axis) => zoom * (point[axis] - centre[axis]));
    return [width / 2 + dot(offset, basis.right), height / 2 - dot(offset, basis.up)];
  }
  return { ...angles, ...basis, centre, zoom, width, height, toScreen };
}

const FITTED_SHARE = 0.92;

export function fitFraming(bounds: Bounds, angles: Angles, { width, height }: Size): Framing {
  const { right, up } = basisOf(angles);
  const sides = triple((axis) => bounds.max[axis] - bounds.min[axis]);
  const spanAlong = (direction: Triple) => dot(sides, direction.map(Math.abs));
  const zoom = FITTED_SHARE * Math.min(width / spanAlong(right), height / spanAlong(up));
  return { centre: middleOf(bounds), zoom };
}

const RADIANS_PER_PIXEL = 0.008;

export const turned = ({ azimuth, elevation }: Angles, [dx, dy]: Point): Angles => ({
  azimuth: azimuth - RADIANS_PER_PIXEL * dx,
  elevation: Math.min(Math.max(elevation + RADIANS_PER_PIXEL * dy, -QUARTER), QUARTER),
});

/** After the picture has been moved by some pixels. */
export const shifted = ({ centre, zoom, right, up }: Orbit, [dx, dy]: Point): Framing => ({
  centre: triple((axis) => centre[axis] + (dy * up[axis] - dx * right[axis]) / zoom),
  zoom,
});

/** Keeps what lies under a pixel there. */
export function magnified(orbit: Orbit, [x, y]: Point, factor: number): Framing {
  const share = 1 / factor - 1;
  const { centre } = shifted(orbit, [
    share * (x - orbit.width / 2),
    share * (y - orbit.height / 2),
  ]);
  return { centre, zoom: orbit.zoom * factor };
}

/** How far a unit along each axis goes to the right and upwards. */
export const axesOnScreen = ({ right, up }: Orbit) =>
  AXES.map((_, axis): Point => [right[axis], up[axis]]);
