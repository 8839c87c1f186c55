import type { Problem } from '../case/problem.ts';
import type { SketchSettings } from '../case/sketch-schema.ts';
import type { Barrier } from '../geometry/barrier.ts';

export interface SketchContext {
  /** The files that the case names, by those names. */
  files: ReadonlyMap<string, Uint8Array>;
  /** Of the mesh, before any revolving or extruding of the whole case. */
  dimensions: number;
  isAxisymmetric: boolean;
  /** Added to. */
  warnings: Problem[];
}

/** Throws an InputError. */
export function barriersOf({ shapes }: SketchSettings, _context: SketchContext): Barrier[] {
  if (shapes.length > 0) throw new Error('Shapes are not built yet.');
  return [];
}
