import { formatLength, formatPoint } from '../case/display.ts';
import { ValueError } from '../case/problem.ts';

export type WallPoint = readonly [x: number, radius: number];

/** A wall that turns by more than this at one point has a corner there. */
const SHARPEST_BEND = (12 * Math.PI) / 180;

/** Next to a side this many times longer, a point ends a straight piece. */
const LONG_SIDE = 6;

/** A radius as a function of x, through given points. */
export interface Wall {
  points: WallPoint[];
  radius: (x: number) => number;
  /** The x of each corner. */
  corners: number[];
}

export class WallError extends ValueError {
  readonly focus: WallPoint;

  constructor(focus: WallPoint, message: string, remedy: string) {
    super(message, remedy);
    this.focus = focus;
  }
}

/** Puts the points in the order of x, drops repeats, and refuses what cannot be a nozzle's wall. */
function tidy(listed: readonly WallPoint[]): WallPoint[] {
  if (listed.length < 2) {
    throw new ValueError('The contour has fewer than two points.', 'List x and radius in rows.');
  }
  const isBelow = listed.every(([, radius]) => radius < 0);
  const onAxis = isBelow ? -1 : listed.findIndex(([, radius]) => radius <= 0);
  if (onAxis >= 0) {
    const verb = listed[onAxis][1] < 0 ? 'crosses' : 'touches';
    throw new WallError(
      listed[onAxis],
      `The contour ${verb} the axis at point ${onAxis + 1}, ${formatPoint(listed[onAxis])}.`,
      'List one wall only, with a positive radius at every point.',
    );
  }
  const span = listed[listed.length - 1][0] - listed[0][0];
  const points: WallPoint[] = [];
  listed.forEach(([x, signedRadius], index) => {
    const point = [x, Math.abs(signedRadius)] as const;
    const previous = points.at(-1);
    const advance = previous ? (x - previous[0]) * Math.sign(span) : Infinity;
    if (advance > 1e-9 * Math.abs(span)) points.push(point);
    else if (previous && Math.hypot(advance, point[1] - previous[1]) > 1e-4 * point[1]) {
      throw new WallError(
        point,
        `The contour does not advance along x at point ${index + 1}, x = ${formatLength(x)}.`,
        'List the wall from one end to the other, and give vertical steps a slope.',
      );
    }
  });
  if (points.length < 2) throw new ValueError('The contour has no length.', 'Check its x column.');
  return span < 0 ? points.reverse() : points;
}

/**
 * Cubic pieces that never overshoot their points (Fritsch and Butland 1984), so the throat stays
 * the narrowest section. Corners and long straight sides are kept.
 */
export function wallThrough(listed: readonly WallPoint[]): Wall {
  const points = tidy(listed);
  const widths = points.slice(1).map(([x], index) => x - points[index][0]);
  const slopes = widths.map((width, index) => (points[index + 1][1] - points[index][1]) / width);
  const bend = (point: number) => Math.abs(Math.atan(slopes[point]) - Math.atan(slopes[point - 1]));

  /** The slope at a point, as seen from one of the two sides that meet there. */
  function slopeAt(point: number, side: number) {
    if (point === 0 || point === slopes.length || bend(point) > SHARPEST_BEND) return slopes[side];
    const [a, b, widthA, widthB] = [
      slopes[point - 1],
      slopes[point],
      widths[point - 1],
      widths[point],
    ];
    if (widths[side] > LONG_SIDE * Math.min(widthA, widthB)) return slopes[side];
    if (a * b <= 0) return 0;
    return (3 * (widthA + widthB)) / ((widthA + 2 * widthB) / a + (2 * widthA + widthB) / b);
  }
  const tangents = slopes.map((_, side) => [slopeAt(side, side), slopeAt(side + 1, side)]);

  function radius(x: number) {
    let [side, end] = [0, slopes.length];
    while (end - side > 1) {
      const middle = (side + end) >> 1;
      if (points[middle][0] <= x) side = middle;
      else end = middle;
    }
    const s = (x - points[side][0]) / widths[side];
    const [first, last] = tangents[side];
    const bulge = s * (1 - s) * ((first - slopes[side]) * (1 - s) - (last - slopes[side]) * s);
    return points[side][1] + widths[side] * (s * slopes[side] + bulge);
  }

  const corners = points.filter((_, point) => bend(point) > SHARPEST_BEND).map(([x]) => x);
  return { points, radius, corners };
}
