// The outline of a `file` shape, as data that the engine reads and the window can draw.
import type { ShapeOf } from '../case/sketch-schema.ts';
import type { Point } from '../geometry/barrier.ts';
import { sourceAt } from './drawn-shapes.ts';
import { joined, type Contour } from './outline.ts';

export type FileShape = ShapeOf<'file'>;

/** Edges that take one name: those between two corners of a drawing, or of one solid of an STL. */
export interface Run {
  points: Point[];
  /** In the shape's `edges`. */
  key: string;
  /** Its layer or solid. */
  name?: string;
}

/** In metres, about the shape's anchor. */
export interface ImportedOutline {
  curves: { runs: Run[]; isClosed: boolean }[];
  /** Set for an STL, whose curves are only its silhouette. Lists the keys and names of its solids. */
  solids?: Omit<Run, 'points'>[];
}

/** Equal for shapes with the same imported outline. */
export function importKey(shape: FileShape): string {
  const { file, unit, chord, closeToAxis, joinTolerance, layers, angleX, angleY, offset } = shape;
  const isPlate = offset > 0;
  return JSON.stringify([
    file,
    unit,
    chord,
    closeToAxis,
    joinTolerance,
    layers,
    angleX,
    angleY,
    isPlate,
  ]);
}

export const runSource = (shape: FileShape, { key, name }: Omit<Run, 'points'>) =>
  sourceAt(shape, ['edges', key], shape.namesFromFile ? name : undefined);

export const importedContours = (shape: FileShape, { curves }: ImportedOutline): Contour[] =>
  curves.map(({ runs, isClosed }) =>
    joined(
      runs.map((run) => ({ points: run.points, source: runSource(shape, run) })),
      isClosed,
    ),
  );
