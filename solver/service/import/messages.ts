// What the import dialog shows, and what it answers.
import { z } from 'zod';
import { contourUnits } from '../../case/geometry-schema.ts';
import type { Problem } from '../../case/problem.ts';
import type { GeometryKind } from '../../formats/geometry-file.ts';
import type { Point } from '../../geometry/barrier.ts';

export const importChoice = z.strictObject({
  /** `sketch` and `wall` change the open case. The others start a new one. */
  use: z.enum(['sketch', 'wall', 'nozzle', 'planar', 'axisymmetric', '3d']),
  unit: z.enum(contourUnits),
  role: z.enum(['gas', 'solid']),
  /** Of a drawing, whose curves are then left out. */
  skippedLayers: z.array(z.string()),
  closesGaps: z.boolean(),
  movesToOrigin: z.boolean(),
});

export type ImportChoice = z.output<typeof importChoice>;
export type ImportUse = ImportChoice['use'];

export type StrokeKind =
  'outline' | 'open' | 'guide' | 'mesh' | 'join' | 'boundary' | 'wall' | 'axis';

/** In pixels, with y downwards. */
export interface ImportPicture {
  width: number;
  height: number;
  /** `part` is a place in `parts`. The path is SVG's. */
  strokes: { kind: StrokeKind; path: string; part?: number; layer?: string }[];
  /** The named boundaries or solids. */
  parts: string[];
  /** Gaps, leaks and folded cells. */
  marks: Point[];
  /** The edges of the box round the geometry, in the order of the axes. */
  measures: { from: Point; to: Point }[];
  /** Of a 3D body, row by row: each pixel's light, which is 0 beside the body, and its part. */
  shading?: { width: number; light: Uint8Array; parts: Uint8Array };
}

export interface ImportPreview {
  name: string;
  kind: GeometryKind;
  facts: { label: string; text: string }[];
  /** The file's own, if it names one. */
  unit?: ImportChoice['unit'];
  /** Along each axis, in the file's numbers. */
  spans: number[];
  picture: ImportPicture;
  warnings: Problem[];
  /** The new cases that it can start, the likeliest first. */
  uses: ImportUse[];
  /** The likelier one. */
  role: ImportChoice['role'];
  /** Those that hold more than guides. */
  layers: string[];
  gaps: number;
  isOffOrigin: boolean;
  /** What there is to say of it as a nozzle's wall. */
  wallProblems: Problem[];
}
