// What can be drawn of a solution. Plain data in SI; the renderer imports it.
import { z } from 'zod';
import { unitSystems } from '../case/display.ts';
import type { QuantityKind } from '../case/units.ts';
import { colourMapNames } from './colours.ts';
import { planeChoice } from './solid/shapes.ts';

export interface SectionBlock {
  /** Its number in the solution, which a probe reports too. */
  id: number;
  /** The finest of `levels`, which has one for each of the block's directions. */
  level: number;
  levels: number[];
  /** It has (cells[0] + 1)·(cells[1] + 1) nodes. The first index runs fastest. */
  cells: [number, number];
  firstNode: number;
  firstCell: number;
}

/** A 2D mesh. */
export interface Section {
  isAxisymmetric: boolean;
  box: { min: [number, number]; max: [number, number] };
  blocks: SectionBlock[];
  /** x and y of each node, block after block. */
  nodes: Float32Array;
  /** With embedded walls: 1 for each cell that holds gas. */
  isActive?: Uint8Array;
  /** The two nodes of each face on an embedded wall. */
  walls: Uint32Array;
}

export interface FieldDescription {
  name: string;
  label: string;
  kind: QuantityKind;
}

export interface SectionField extends FieldDescription {
  /** One for each cell of a section, or each polygon of a surface. */
  values: Float32Array;
  range: [number, number];
}

export interface Probe {
  level: number;
  block: number;
  /** The centroid of the cell that was read. */
  centroid: number[];
  fields: Record<string, number>;
}

/** Whatever is left out is chosen to suit the solution. */
export const pictureOptions = z
  .strictObject({
    field: z.string(),
    colourMap: z.enum(colourMapNames),
    range: z.tuple([z.number(), z.number()]),
    isLogarithmic: z.boolean(),
    /** Where to slice a 3D solution. */
    plane: planeChoice,
    showsCells: z.boolean(),
    showsBlocks: z.boolean(),
    /** About the axis. */
    isMirrored: z.boolean(),
    /** Of y against x. */
    stretch: z.number().min(0.01).max(1000),
    /** The part to show, in metres. */
    window: z.strictObject({
      min: z.tuple([z.number(), z.number()]),
      max: z.tuple([z.number(), z.number()]),
    }),
    width: z.int().min(200).max(8000),
    height: z.int().min(150).max(8000),
    units: z.enum(unitSystems),
  })
  .partial();

export type PictureOptions = z.output<typeof pictureOptions>;

export const savedView = z.strictObject({
  caption: z.string().max(2000),
  runId: z.int(),
  snapshot: z.union([z.int(), z.literal('latest')]),
  options: pictureOptions,
});

export type SavedView = z.output<typeof savedView>;

const pair = z.tuple([z.number(), z.number()]);

/** A 3D view as the window has drawn it, and what its title and keys must say. */
export const scene = z.strictObject({
  /** A PNG. */
  image: z.instanceof(Uint8Array),
  /** How far a unit along x, y and z goes to the right and upwards. */
  axes: z.array(pair).length(3),
  plane: z.strictObject({ axis: z.int().min(0).max(2), position: z.number() }),
  /** Of the values on view. */
  range: pair,
  /** Those to list in the key. */
  levels: z.array(z.int().min(0)),
});

export type Scene = z.output<typeof scene>;
