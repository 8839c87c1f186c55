// Surfaces and lines, as the arrays that the window and pictures draw.
import { levelColour, type Colour } from '../colours.ts';
import type { Lines, Surface } from '../solid/shapes.ts';

export interface Shapes {
  points: Float32Array;
  /** For each polygon or line, the number of its points and then those. */
  cells: Uint32Array;
  /** Red, green and blue of each cell. Without them all have the style's colour. */
  colours?: Uint8Array;
  /** Of each point of a smooth surface. Its colours are then those of its points. */
  normals?: Float32Array;
}

export interface Style {
  colour?: Colour;
  opacity?: number;
  lineWidth?: number;
}

export function concatenated<Joined extends Float32Array | Uint32Array | Uint8Array>(
  Type: new (length: number) => Joined,
  parts: Joined[],
): Joined {
  const joined = new Type(parts.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const part of parts) {
    joined.set(part, at);
    at += part.length;
  }
  return joined;
}

/** Several surfaces as one, with their polygons in the same order. */
export function joinSurfaces(surfaces: Surface[]): Shapes {
  let firstPoint = 0;
  const renumbered = surfaces.map(({ points, polygons }) => {
    const cells = polygons.slice();
    for (let at = 0; at < cells.length; at += cells[at] + 1) {
      for (let corner = 1; corner <= cells[at]; corner++) cells[at + corner] += firstPoint;
    }
    firstPoint += points.length / 3;
    return cells;
  });
  const points = surfaces.map((surface) => surface.points);
  return {
    points: concatenated(Float32Array, points),
    cells: concatenated(Uint32Array, renumbered),
  };
}

/** A closed line round each polygon. */
export function edgesOf({ points, cells }: Shapes): Shapes {
  const lines: number[] = [];
  for (let at = 0; at < cells.length; at += cells[at] + 1) {
    lines.push(cells[at] + 1);
    for (let corner = 0; corner <= cells[at]; corner++)
      lines.push(cells[at + 1 + (corner % cells[at])]);
  }
  return { points, cells: new Uint32Array(lines) };
}

export function paint(count: number, colourOf: (index: number) => ArrayLike<number>): Uint8Array {
  const colours = new Uint8Array(3 * count);
  for (let index = 0; index < count; index++) colours.set(colourOf(index), 3 * index);
  return colours;
}

export const levelColours = (levels: Uint8Array) =>
  paint(levels.length, (index) => levelColour(levels[index]));

export const plainLines = ({ points, lines }: Lines): Shapes => ({ points, cells: lines });

export const byLevel = (lines: Lines) => ({
  ...plainLines(lines),
  colours: levelColours(lines.levels),
});

const SAMPLED_EDGES = 500;

/** The median over a sample of the polygons, each judged by its shorter first edge. */
export function typicalEdge({ points, cells }: Shapes): number {
  const lengths: number[] = [];
  const stride = Math.ceil(cells.length / 5 / SAMPLED_EDGES);
  const edge = (at: number) =>
    Math.hypot(...[0, 1, 2].map((n) => points[3 * cells[at] + n] - points[3 * cells[at + 1] + n]));
  for (let at = 0, polygon = 0; at < cells.length; at += cells[at] + 1, polygon++) {
    if (polygon % stride === 0) lengths.push(Math.min(edge(at + 1), edge(at + 2)));
  }
  return lengths.sort((a, b) => a - b).at(lengths.length >> 1) ?? 0;
}
