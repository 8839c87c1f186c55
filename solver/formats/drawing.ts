// What the readers of geometry files give. Coordinates are in the file's own unit.
import type { Problem } from '../case/problem.ts';
import type { Point, TriangleSurface } from '../geometry/barrier.ts';

interface Imported {
  /** The length unit that the file names, as a symbol of case/units.ts. */
  unit?: string;
  /** What was left out, such as dimensions and text. */
  skipped: { kind: string; count: number }[];
  warnings: Problem[];
}

/** Curves as polylines. A loop does not repeat its first point. */
export interface Drawing extends Imported {
  loops: { points: Point[]; layer?: string }[];
  chains: { points: Point[]; layer?: string }[];
}

export interface ImportedSurface extends Imported {
  surface: TriangleSurface;
  /** The middle of each edge that has no triangle on its other side. */
  leaks: [number, number, number][];
}
