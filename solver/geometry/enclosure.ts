// A box of square cells round embedded boundaries.
import type { Barrier, Loop, Point } from './barrier.ts';
import {
  evenCells,
  lerp,
  ON_OUTLINE,
  triple,
  type Patch,
  type Region,
  type Triple,
} from './region.ts';

const CURVE_POINTS = 1024;

function extentOf({ form }: Barrier): Triple[] {
  if ('surface' in form) {
    const { vertices } = form.surface;
    return Array.from({ length: vertices.length / 3 }, (_, n) =>
      triple((axis) => vertices[3 * n + axis]),
    );
  }
  const { loops, sweep } = form;
  return loops.flatMap(({ points }) =>
    points.flatMap(([x, y]): Triple[] => {
      if (!sweep) return [[x, y, 0]];
      return sweep.kind === 'revolved'
        ? [
            [x, -y, -y],
            [x, y, y],
          ]
        : [
            [x, y, sweep.from],
            [x, y, sweep.to],
          ];
    }),
  );
}

/** The ends of the drawn edges that lie on a boundary. */
const pointsOn = (barriers: Barrier[], name: string) =>
  barriers.flatMap(({ form }): Triple[] => {
    if ('surface' in form) return [];
    const { loops, sweep } = form;
    const heights = sweep?.kind === 'extruded' ? [sweep.from, sweep.to] : [];
    const ends = heights.filter((_, end) => sweep?.kind === 'extruded' && sweep.ends[end] === name);
    const edges = loops.flatMap(({ points, boundaries }) =>
      points.filter((_, n) => boundaries[n] === name || boundaries.at(n - 1) === name),
    );
    return [
      ...edges.map(([x, y]): Triple => [x, y, NaN]),
      ...ends.map((z): Triple => [NaN, NaN, z]),
    ];
  });

/** The box fits the gas exactly, so that straight walls at its ends need no adjusting. */
export function enclosure(
  barriers: Barrier[],
  dimensions: number,
  cellSizeFor: (spans: Triple) => number,
  periodic: string[] = [],
): Patch {
  const points = barriers.filter(({ holdsGas }) => holdsGas).flatMap(extentOf);
  const low = triple((axis) =>
    points.reduce((least, point) => Math.min(least, point[axis]), Infinity),
  );
  const high = triple((axis) =>
    points.reduce((most, point) => Math.max(most, point[axis]), -Infinity),
  );
  const spans = triple((axis) => high[axis] - low[axis]);
  const size = cellSizeFor(spans);
  // A periodic boundary is joined side to side, so it must be a side of the box.
  const nameOf = (side: number) => {
    const [axis, place] = [side >> 1, (side & 1 ? high : low)[side >> 1]];
    const liesThere = (name: string) =>
      pointsOn(barriers, name).every((point) => Math.abs(point[axis] - place) <= 1e-9 * size);
    return periodic.find((name) => pointsOn(barriers, name).length > 0 && liesThere(name));
  };
  return {
    name: 'box',
    // The nudge keeps round-off in a drawing from changing a count that is half-way between two.
    cells: triple((axis) => (axis < dimensions ? evenCells(spans[axis] / size + 1e-6) : 1)),
    map: (u, v, w) => [
      lerp(low[0], high[0], u),
      lerp(low[1], high[1], v),
      dimensions === 3 ? lerp(low[2], high[2], w) : 0,
    ],
    isStraight: true,
    sides: Array.from({ length: 2 * dimensions }, (_, side) => nameOf(side) ?? ON_OUTLINE),
  };
}

/** The named sides of a 2D region, joined end to end. */
export function outlineOf({ patches }: Region): Loop[] {
  const pieces = patches.flatMap(({ map, sides, isStraight }) =>
    sides.flatMap((boundary, side) => {
      const count = isStraight ? 1 : CURVE_POINTS;
      const points = Array.from({ length: count + 1 }, (_, n) => {
        const [x, y] = side < 2 ? map(side, n / count, 0) : map(n / count, side - 2, 0);
        return [x, y] as Point;
      });
      return boundary === undefined ? [] : { boundary, points };
    }),
  );
  const gap = (a: Point, b: Point) => Math.hypot(a[0] - b[0], a[1] - b[1]);
  const loops: Loop[] = [];
  for (let piece = pieces.pop(); piece; piece = pieces.pop()) {
    const loop: Loop = { points: [], boundaries: [] };
    loops.push(loop);
    for (let { boundary, points } = piece; ;) {
      loop.points.push(...points.slice(0, -1));
      loop.boundaries.push(...points.slice(1).map(() => boundary));
      const end = points[points.length - 1];
      const gaps = pieces.map((next) =>
        Math.min(gap(next.points[0], end), gap(next.points[next.points.length - 1], end)),
      );
      if (gap(loop.points[0], end) <= Math.min(...gaps)) break;
      ({ boundary, points } = pieces.splice(gaps.indexOf(Math.min(...gaps)), 1)[0]);
      if (gap(points[0], end) > gap(points[points.length - 1], end)) points.reverse();
    }
  }
  return loops;
}
