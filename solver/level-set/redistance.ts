// Lays tiles along a front, and gives their nodes the exact distance to it.
import type { Point } from '../geometry/barrier.ts';
import type { Contour } from './contour.ts';
import { forEachNode, slotOf, TILE, Tiles } from './tiles.ts';

/** In spacings: how far from the front the level is a distance. Beyond, it is flat. */
export const BAND = 9;

/** Within this of the front a node keeps its level, which places the front better than its chords do. */
const KEPT = 3;
/** Unless that level is off the distance by this share of it, plus as much of a spacing. */
const DRIFT = 0.3;

/** Longer edges are measured in pieces, whose boxes hold fewer nodes. */
const LONGEST_PIECE = 4;

function measurePiece(tiles: Tiles, [x, y]: Point, [dx, dy]: Point, boundary: number) {
  const first = (from: number, span: number) =>
    TILE * Math.floor((Math.min(from, from + span) - BAND) / TILE);
  const inverse = 1 / (dx * dx + dy * dy || 1);
  for (let tileJ = first(y, dy); tileJ < Math.max(y, y + dy) + BAND; tileJ += TILE) {
    for (let tileI = first(x, dx); tileI < Math.max(x, x + dx) + BAND; tileI += TILE) {
      const { level, boundaryOf } = tiles.take(tileI, tileJ, BAND ** 2);
      for (let j = 0; j < TILE; j++) {
        for (let i = 0, slot = slotOf(0, j); i < TILE; i++, slot++) {
          const px = tileI + i - x;
          const py = tileJ + j - y;
          const share = Math.min(Math.max((px * dx + py * dy) * inverse, 0), 1);
          const square = (px - share * dx) ** 2 + (py - share * dy) ** 2;
          if (square >= level[slot]) continue;
          level[slot] = square;
          boundaryOf[slot] = boundary;
        }
      }
    }
  }
}

/** `before` holds the levels that the contours were traced from. */
export function redistance(contours: Contour[], before?: Tiles): Tiles {
  const tiles = new Tiles();
  /** By row of nodes: where the front crosses it. */
  const crossings = new Map<number, number[]>();
  for (const { points, boundaryOf } of contours) {
    points.forEach(([x, y], n) => {
      const [nextX, nextY] = points[(n + 1) % points.length];
      const pieces = Math.ceil(Math.hypot(nextX - x, nextY - y) / LONGEST_PIECE);
      const span: Point = [(nextX - x) / pieces, (nextY - y) / pieces];
      for (let piece = 0; piece < pieces; piece++) {
        measurePiece(tiles, [x + piece * span[0], y + piece * span[1]], span, boundaryOf[n]);
      }
      for (let row = Math.ceil(Math.min(y, nextY)); row < Math.max(y, nextY); row++) {
        crossings.set(row, [
          ...(crossings.get(row) ?? []),
          x + ((row - y) * (nextX - x)) / (nextY - y),
        ]);
      }
    });
  }
  for (const tile of tiles.all) {
    const old = before?.find(tile.i, tile.j)?.level;
    forEachNode((slot, i, j) => {
      let distance = Math.sqrt(tile.level[slot]);
      for (const x of crossings.get(tile.j + j) ?? []) if (x < tile.i + i) distance = -distance;
      const isKept =
        old &&
        Math.abs(distance) < KEPT &&
        Math.abs(old[slot] - distance) < DRIFT * (1 + Math.abs(distance));
      tile.level[slot] = isKept ? old[slot] : distance;
    });
  }
  tiles.fillGhosts();
  return tiles;
}
