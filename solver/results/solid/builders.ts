import type { Lines, Surface } from './shapes.ts';

/** Collects polygons. */
export class SurfaceBuilder {
  readonly points: number[] = [];
  private readonly polygons: number[] = [];
  private readonly blocks: number[] = [];
  private readonly levels: number[] = [];
  private readonly cells: number[] = [];

  get pointCount(): number {
    return this.points.length / 3;
  }

  /** Returns the polygon's number. */
  add(corners: number[], { id, level }: { id: number; level: number }, cell: number): number {
    this.polygons.push(corners.length, ...corners);
    this.blocks.push(id);
    this.levels.push(level);
    return this.cells.push(cell) - 1;
  }

  build(): Surface {
    return {
      points: new Float32Array(this.points),
      polygons: new Uint32Array(this.polygons),
      blocks: new Uint32Array(this.blocks),
      levels: new Uint8Array(this.levels),
      cells: new Uint32Array(this.cells),
    };
  }
}

export interface Line {
  /** x, y and z of each of its points. */
  coordinates: ArrayLike<number>;
  level: number;
}

/** Finer lines come last, so they lie on top where two levels meet. */
export function joinLines(unordered: Line[]): Lines {
  const all = unordered.toSorted((a, b) => a.level - b.level);
  const count = all.reduce((sum, { coordinates }) => sum + coordinates.length / 3, 0);
  const [points, lines] = [new Float32Array(3 * count), new Uint32Array(count + all.length)];
  let [point, at] = [0, 0];
  for (const { coordinates } of all) {
    points.set(coordinates, 3 * point);
    lines[at++] = coordinates.length / 3;
    for (let n = 0; n < coordinates.length; n += 3) lines[at++] = point++;
  }
  return { points, lines, levels: Uint8Array.from(all, ({ level }) => level) };
}
