// What the readers of geometry files give. Coordinates are in the file's own unit.
import { formatCount, formatNumber } from '../case/display.ts';
import type { Problem } from '../case/problem.ts';
import type { Point, TriangleSurface } from '../geometry/barrier.ts';

interface Imported {
  /** The length unit that the file names, as a symbol of case/units.ts. */
  unit?: string;
  /** What was left out, such as dimensions and text. */
  skipped: { kind: string; count: number }[];
  warnings: Problem[];
}

export interface Polyline {
  points: Point[];
  layer?: string;
}

/** Between two loose ends that were probably meant to meet. */
export interface Gap {
  from: Point;
  to: Point;
}

/** Of a Tecplot file. */
export interface Zone {
  title: string;
  points: number;
}

/** Curves as polylines, the largest first. A loop does not repeat its first point. */
export interface Drawing extends Imported {
  loops: Polyline[];
  chains: Polyline[];
  /** Centre lines, frames and the like, known by their layer or line type. */
  guides: (Polyline & { isClosed: boolean })[];
  gaps: Gap[];
  /** Of a point list. */
  listing?: { points: number; zones: Zone[] };
}

export interface ImportedSurface extends Imported {
  /** If it is closed, its triangles face out of the volume. */
  surface: TriangleSurface;
  /** The middle of each edge that has no triangle on its other side. */
  leaks: [number, number, number][];
  area: number;
  /** A leaky surface has none. */
  volume?: number;
}

export const skippedList = (counts: Iterable<[string, number]>): Imported['skipped'] =>
  [...counts].filter(([, count]) => count > 0).map(([kind, count]) => ({ kind, count }));

export const skippedText = (skipped: Imported['skipped']) =>
  skipped.map(({ kind, count }) => `${formatCount(count)} ${kind}`).join(', ');

/** A point as the file has it. */
export const placeText = (point: readonly number[], unit = '') =>
  `(${point.map((x) => formatNumber(x, 6)).join(', ')}) ${unit}`.trim();
