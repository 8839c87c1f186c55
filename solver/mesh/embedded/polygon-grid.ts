import type { Polygon } from './overlap.ts';

type Box = [left: number, bottom: number, right: number, top: number];

function boxOf(polygon: Polygon): Box {
  const box: Box = [Infinity, Infinity, -Infinity, -Infinity];
  for (let at = 0; at < polygon.length; at++) {
    box[at & 1] = Math.min(box[at & 1], polygon[at]);
    box[2 + (at & 1)] = Math.max(box[2 + (at & 1)], polygon[at]);
  }
  return box;
}

/** Squares that share a key only cost a few more comparisons. */
const keyOf = (column: number, row: number) => (column & 0x7fff) | ((row & 0x7fff) << 15);

/** Finds polygons of similar sizes by their boxes. Each is filed under its lower left corner. */
export class PolygonGrid<Item extends { polygon: Polygon }> {
  private readonly entries: { item: Item; box: Box }[];
  private readonly squares: Map<number, { item: Item; box: Box }[]>;
  private readonly size: number;

  constructor(items: Item[]) {
    this.entries = items.map((item) => ({ item, box: boxOf(item.polygon) }));
    this.size = this.entries.reduce(
      (most, { box }) => Math.max(most, box[2] - box[0], box[3] - box[1]),
      0,
    );
    this.squares = Map.groupBy(this.entries, ({ box }) =>
      keyOf(Math.floor(box[0] / this.size), Math.floor(box[1] / this.size)),
    );
  }

  /** Those whose boxes overlap the polygon's. */
  touching(polygon: Polygon): Item[] {
    const [left, bottom, right, top] = boxOf(polygon);
    const found: Item[] = [];
    for (let row = Math.floor(bottom / this.size) - 1; row * this.size < top; row++) {
      for (let column = Math.floor(left / this.size) - 1; column * this.size < right; column++) {
        for (const { item, box } of this.squares.get(keyOf(column, row)) ?? []) {
          if (box[0] < right && box[2] > left && box[1] < top && box[3] > bottom) found.push(item);
        }
      }
    }
    return found;
  }

  /** And the gap between their middles, in sizes of the largest polygon. */
  nearest(polygon: Polygon): { item: Item; gap: number } {
    const [left, bottom, right, top] = boxOf(polygon);
    const gapTo = ({ box }: { box: Box }) =>
      Math.hypot(box[0] + box[2] - left - right, box[1] + box[3] - bottom - top) / (2 * this.size);
    const best = this.entries.reduce((a, b) => (gapTo(b) < gapTo(a) ? b : a));
    return { item: best.item, gap: gapTo(best) };
  }
}
