// The parts of surfaces and lines on one side of a plane.
import { lerp } from '../../geometry/region.ts';
import { joinLines, SurfaceBuilder, type Line } from '../solid/builders.ts';
import type { Lines, Plane, Surface } from '../solid/shapes.ts';

/** Keeps what lies above the plane if `sign` is 1, and what lies below if it is −1. */
export interface Side extends Plane {
  sign: number;
}

/** The corners of each polygon or line in a list of counts and points. */
export function* piecesOf(points: Float32Array, list: Uint32Array): Generator<number[][]> {
  for (let at = 0; at < list.length; at += list[at] + 1) {
    yield Array.from(list.subarray(at + 1, at + 1 + list[at]), (point) => [
      points[3 * point],
      points[3 * point + 1],
      points[3 * point + 2],
    ]);
  }
}

const heightOf = ({ axis, position, sign }: Side, point: number[]) =>
  sign * (point[axis] - position);

function crossing(side: Side, from: number[], to: number[]) {
  const [start, end] = [heightOf(side, from), heightOf(side, to)];
  return start > 0 === end > 0
    ? []
    : [from.map((place, axis) => lerp(place, to[axis], start / (start - end)))];
}

/** Sutherland and Hodgman (1974). */
const clipPolygon = (corners: number[][], side: Side) =>
  corners.flatMap((from, n) => [
    ...(heightOf(side, from) > 0 ? [from] : []),
    ...crossing(side, from, corners[(n + 1) % corners.length]),
  ]);

/** The union of some parts, each of a surface and within all of some sides. */
export function clipped(parts: [Surface, Side[]][]): Surface {
  const builder = new SurfaceBuilder();
  for (const [surface, sides] of parts) {
    let polygon = 0;
    for (const whole of piecesOf(surface.points, surface.polygons)) {
      const corners = sides.reduce(clipPolygon, whole);
      const block = { id: surface.blocks[polygon], level: surface.levels[polygon] };
      const points = () => corners.map((corner) => builder.points.push(...corner) / 3 - 1);
      if (corners.length >= 3) builder.add(points(), block, surface.cells[polygon]);
      polygon++;
    }
  }
  return builder.build();
}

export function clippedLines(parts: [Lines, Side][]): Lines {
  const kept = parts.flatMap(([{ points, lines, levels }, side]) =>
    [...piecesOf(points, lines)].flatMap((line, n) =>
      line.slice(1).flatMap((to, step): Line[] => {
        const inside = (end: number[]) => (heightOf(side, end) > 0 ? [end] : []);
        const ends = [...inside(line[step]), ...crossing(side, line[step], to), ...inside(to)];
        return ends.length === 2 ? [{ coordinates: ends.flat(), level: levels[n] }] : [];
      }),
    ),
  );
  return joinLines(kept);
}

/** Where a plane crosses polygons. Corners within `tolerance` of it count as below. */
export function linesAcross(polygons: Iterable<number[][]>, side: Side, tolerance: number): Line[] {
  const lifted = { ...side, position: side.position + side.sign * tolerance };
  return [...polygons].flatMap((corners) => {
    const ends = corners.flatMap((from, n) =>
      crossing(lifted, from, corners[(n + 1) % corners.length]),
    );
    return ends.flatMap((end, n) =>
      n % 2 === 1 ? [{ coordinates: [...ends[n - 1], ...end], level: 0 }] : [],
    );
  });
}
