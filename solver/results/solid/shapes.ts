// What can be drawn of a 3D mesh. Plain data in SI; the renderer imports it.
import { z } from 'zod';
import type { Triple } from '../../geometry/region.ts';

export const axisNames = ['x', 'y', 'z'] as const;

/** Without a position it goes through the middle of the mesh. */
export const planeChoice = z.strictObject({
  normal: z.enum(axisNames),
  position: z.number().optional(),
});

export type PlaneChoice = z.output<typeof planeChoice>;

export interface Plane {
  axis: number;
  position: number;
}

export interface Bounds {
  min: Triple;
  max: Triple;
}

/** Polygons that each belong to one cell. */
export interface Surface {
  /** x, y and z of each point. */
  points: Float32Array;
  /** For each polygon, the number of its corners and then their points. */
  polygons: Uint32Array;
  /** For each polygon: its block, the level of that, and its cell in it. */
  blocks: Uint32Array;
  levels: Uint8Array;
  cells: Uint32Array;
}

export interface Lines {
  points: Float32Array;
  /** For each line, the number of its points and then those. */
  lines: Uint32Array;
  /** Of each line's block. */
  levels: Uint8Array;
}

export interface Slice extends Surface {
  plane: Plane;
  /** Where the plane leaves each block. */
  outlines: Lines;
  /** Where it leaves the mesh. */
  contour: Lines;
  /**
   * Thin diamonds to draw under the polygons, in their owners' colours. Where levels meet on a
   * curve, the fine faces and the coarse one enclose a sliver that no cell holds.
   */
  seams: Pick<Surface, 'points' | 'polygons'> & { owners: Uint32Array };
}

export interface BoundarySurface extends Surface {
  name: string;
}

/** All that does not depend on a plane. */
export interface Shell {
  bounds: Bounds;
  boundaries: BoundarySurface[];
  /** Where boundaries end or fold. */
  rims: Lines;
  /** The twelve edges of every block. */
  boxes: Lines;
  /** Of each block. */
  levels: Uint8Array;
}
