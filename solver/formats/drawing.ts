// What the readers of geometry files give. Coordinates are in the file's own unit.
import { formatCount, formatNumber } from '../case/display.ts';
import type { Problem } from '../case/problem.ts';
import type { Point, TriangleSurface } from '../geometry/barrier.ts';
import { areaWithin, extentOf, lengthAlong, type Extent } from '../geometry/extent.ts';
import type { GridLayout } from '../geometry/grid-layout.ts';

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
  /** Of each edge, if it runs over several layers. */
  edgeLayers?: string[];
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
  guides: (Polyline & { isClosed: boolean; isCentreLine: boolean })[];
  gaps: Gap[];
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

export interface ImportedGrid extends Imported {
  /** A grid on one or two planes is 2D here. */
  layout: GridLayout;
  /** Of a 2D grid: the file's coordinates that became x and y. */
  plane?: string;
  /** The blocks as the file has them, and the file's names for the layout's indices. */
  listed: { size: number[]; box: Extent; indexNames: string }[];
  box: Extent;
  encoding: string;
}

/** Guides count among the loops and chains. */
export function describeDrawing({ loops, chains, guides, unit, warnings }: Drawing) {
  const withGuides = (curves: Polyline[], isClosed: boolean) => [
    ...curves.map((curve) => ({ ...curve, isGuide: undefined })),
    ...guides
      .filter((guide) => guide.isClosed === isClosed)
      .map((guide) => ({ ...guide, isGuide: true })),
  ];
  return {
    warnings,
    unit,
    box: extentOf([...loops, ...chains, ...guides].flatMap(({ points }) => points)),
    chains: withGuides(chains, false).map(({ points, layer, isGuide }) => ({
      length: lengthAlong(points),
      layer,
      isGuide,
    })),
    loops: withGuides(loops, true).map(({ points, layer, isGuide }) => ({
      area: Math.abs(areaWithin(points)),
      length: lengthAlong([...points, points[0]]),
      layer,
      isGuide,
    })),
  };
}

export const skippedList = (counts: Iterable<[string, number]>): Imported['skipped'] =>
  [...counts].filter(([, count]) => count > 0).map(([kind, count]) => ({ kind, count }));

export const skippedText = (skipped: Imported['skipped']) =>
  skipped.map(({ kind, count }) => `${formatCount(count)} ${kind}`).join(', ');

/** A point as the file has it. */
export const placeText = (point: readonly number[], unit = '') =>
  `(${point.map((x) => formatNumber(x, 6)).join(', ')}) ${unit}`.trim();
