// A view of the plane: metres with y upwards, seen in pixels with y downwards.

export type Point = [number, number];

export interface Box {
  min: Point;
  max: Point;
}

export interface Size {
  width: number;
  height: number;
}

export interface Camera {
  centre: Point;
  /** Pixels to a metre along x. */
  zoom: number;
}

export interface Projection extends Camera, Size {
  stretch: number;
  toScreen: (point: Point) => Point;
  toWorld: (pixel: Point) => Point;
  /** What it spans, in metres. */
  window: Box;
}

export function projectionOf(
  { centre, zoom }: Camera,
  { width, height }: Size,
  stretch: number,
): Projection {
  const toScreen = ([x, y]: Point): Point => [
    width / 2 + (x - centre[0]) * zoom,
    height / 2 - (y - centre[1]) * zoom * stretch,
  ];
  const toWorld = ([x, y]: Point): Point => [
    centre[0] + (x - width / 2) / zoom,
    centre[1] - (y - height / 2) / (zoom * stretch),
  ];
  const window = { min: toWorld([0, height]), max: toWorld([width, 0]) };
  return { centre, zoom, width, height, stretch, toScreen, toWorld, window };
}

/** `margins` are in pixels, on each side. */
export function fitCamera(
  { min, max }: Box,
  { width, height }: Size,
  stretch: number,
  margins: Point,
): Camera {
  const room = (pixels: number, margin: number) => Math.max(pixels - 2 * margin, pixels / 2, 1);
  return {
    centre: [(min[0] + max[0]) / 2, (min[1] + max[1]) / 2],
    zoom: Math.min(
      room(width, margins[0]) / (max[0] - min[0]),
      room(height, margins[1]) / ((max[1] - min[1]) * stretch),
    ),
  };
}

/** The camera after the picture has been moved by some pixels. */
export const panned = ({ toWorld, width, height, zoom }: Projection, [dx, dy]: Point): Camera => ({
  centre: toWorld([width / 2 - dx, height / 2 - dy]),
  zoom,
});

/** Keeps what lies under a pixel there. */
export function zoomed(
  { toWorld, centre, zoom }: Projection,
  pixel: Point,
  factor: number,
): Camera {
  const [x, y] = toWorld(pixel);
  return {
    centre: [x + (centre[0] - x) / factor, y + (centre[1] - y) / factor],
    zoom: zoom * factor,
  };
}

export const mirroredBox = ({ min, max }: Box): Box => ({ min: [min[0], -max[1]], max });

export function boxAround(points: Point[]): Box {
  const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => y)];
  return { min: [Math.min(...xs), Math.min(...ys)], max: [Math.max(...xs), Math.max(...ys)] };
}

export const distance = (a: Point, b: Point) => Math.hypot(a[0] - b[0], a[1] - b[1]);
