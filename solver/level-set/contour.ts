// Traces the front by marching squares, in the lattice's coordinates.
import type { Point } from '../geometry/barrier.ts';
import { forEachNode, ROW, type Tile } from './tiles.ts';

/** A closed polygon, with a boundary's number for each edge. */
export interface Contour {
  points: Point[];
  boundaryOf: number[];
}

interface Crossing {
  point: Point;
  boundary: number;
  /** The key of the lattice edge that the front crosses next. */
  next: string;
}

/** A square's corners anticlockwise, from its first node. */
const CORNERS: Point[] = [
  [0, 0],
  [1, 0],
  [1, 1],
  [0, 1],
];

/** In spacings. A shorter edge has a direction that is mostly round-off. */
const SHORTEST_EDGE = 0.05;

function keyOf(i: number, j: number, edge: number): string {
  const [from, to] = [CORNERS[edge], CORNERS[(edge + 1) % 4]];
  return `${2 * i + from[0] + to[0]} ${2 * j + from[1] + to[1]}`;
}

function crossSquare(
  i: number,
  j: number,
  levels: number[],
  boundary: number,
  crossings: Map<string, Crossing>,
) {
  const isSolid = (corner: number) => levels[corner % 4] < 0;
  // Two solid corners that face each other are joined if the middle is solid too.
  const turn = levels[0] + levels[1] + levels[2] + levels[3] < 0 ? 1 : 3;
  for (let edge = 0; edge < 4; edge++) {
    if (!isSolid(edge) || isSolid(edge + 1)) continue;
    let exit = (edge + turn) % 4;
    while (isSolid(exit) || !isSolid(exit + 1)) exit = (exit + turn) % 4;
    const [from, to] = [CORNERS[edge], CORNERS[(edge + 1) % 4]];
    const share = levels[edge] / (levels[edge] - levels[(edge + 1) % 4]);
    const point: Point = [
      i + from[0] + share * (to[0] - from[0]),
      j + from[1] + share * (to[1] - from[1]),
    ];
    crossings.set(keyOf(i, j, edge), { point, boundary, next: keyOf(i, j, exit) });
  }
}

/** `levelsOf` gives each tile's levels with their ghosts. The solid lies to the left of each edge. */
export function traceContours(
  tiles: Tile[],
  levelsOf: (tile: Tile, index: number) => Float64Array,
): Contour[] {
  const crossings = new Map<string, Crossing>();
  tiles.forEach((tile, index) => {
    const level = levelsOf(tile, index);
    forEachNode((slot, i, j) => {
      const isSolid = level[slot] < 0;
      if (
        isSolid === level[slot + 1] < 0 &&
        isSolid === level[slot + ROW] < 0 &&
        isSolid === level[slot + ROW + 1] < 0
      )
        return;
      const levels = CORNERS.map(([a, b]) => level[slot + a + ROW * b]);
      crossSquare(tile.i + i, tile.j + j, levels, tile.boundaryOf[slot], crossings);
    });
  });
  const contours: Contour[] = [];
  for (const first of crossings.keys()) {
    const contour: Contour = { points: [], boundaryOf: [] };
    for (let key = first, at = crossings.get(key); at; key = at.next, at = crossings.get(key)) {
      crossings.delete(key);
      const [x, y] = at.point;
      const isApart = (other?: Point) =>
        !other || Math.hypot(x - other[0], y - other[1]) >= SHORTEST_EDGE;
      if (!isApart(contour.points.at(-1)) || !isApart(contour.points.at(0))) continue;
      contour.points.push(at.point);
      contour.boundaryOf.push(at.boundary);
    }
    if (contour.points.length >= 3) contours.push(contour);
  }
  return contours;
}
