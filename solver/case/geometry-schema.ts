import { z } from 'zod';
import { blocksSchema } from './blocks-schema.ts';
import {
  choice,
  described,
  file,
  flag,
  group,
  integer,
  optionalGroup,
  quantity,
} from './settings.ts';

const size = (label: string, help: string, value: string) =>
  quantity('length', { label, help, default: value, min: 1e-7, max: 1e4 });

const cellsAlong = (value: number) =>
  integer({
    label: 'Cells along the axis',
    help: 'Base cells; the radial count keeps its proportion.',
    default: value,
    min: 4,
  });

const motor = group(
  { label: 'Motor', help: 'A cylindrical grain in a case, and a converging-diverging nozzle.' },
  {
    kind: z.literal('motor'),
    portRadius: size('Port radius', 'The bore of the grain, which burns.', '20 mm'),
    caseRadius: size('Case radius', 'The outside of the grain and the nozzle entry.', '40 mm'),
    grainLength: size('Grain length', 'From the head end to the nozzle entry.', '400 mm'),
    throatRadius: size('Throat radius', 'The narrowest section of the nozzle.', '10 mm'),
    exitRadius: size('Exit radius', 'The end of the nozzle.', '30 mm'),
    convergentLength: size('Convergent length', 'From the grain to the throat.', '50 mm'),
    divergentLength: size('Divergent length', 'From the throat to the exit.', '50 mm'),
    cells: cellsAlong(96),
  },
);

export const contourUnits = ['auto', 'm', 'cm', 'mm', 'um', 'in', 'ft'] as const;

const nozzle = group(
  { label: 'Nozzle', help: 'The space between the axis and a wall.' },
  {
    kind: z.literal('nozzle'),
    contour: file({
      label: 'Wall contour',
      help: 'A list of x and radius, or a DXF drawing. Without one the wall is a built-in bell.',
      default: '',
    }),
    contourUnit: choice(contourUnits, {
      label: 'Contour unit',
      help: "Automatic takes the file's own unit, or else metres.",
      default: 'auto',
    }),
    cells: cellsAlong(64),
  },
);

const drawn = group(
  { label: 'Drawn', help: 'The gas fills the shapes of the sketch. The mesh is a box round them.' },
  {
    kind: z.literal('drawn'),
    dimensions: integer({ label: 'Dimensions', default: 2, min: 2, max: 3 }),
    axisymmetric: flag({ label: 'Axisymmetric', help: 'About the x axis.', default: false }),
    cells: integer({ label: 'Base cells', help: 'Along the longest side.', default: 96, min: 4 }),
  },
);

const grid = group(
  {
    label: 'Imported grid',
    help: 'A Plot3D grid. Its joins are found, and its other sides named.',
  },
  {
    kind: z.literal('grid'),
    file: file({ label: 'Grid file', help: 'Text or binary, in 2D or 3D.', default: '' }),
    unit: choice(contourUnits, {
      label: 'Unit',
      help: 'Of the file. Automatic takes metres.',
      default: 'auto',
    }),
    axisymmetric: flag({ label: 'Axisymmetric', help: 'About the x axis.', default: false }),
    coarsening: integer({
      label: 'Coarsening',
      help: "2 keeps every second line of the file's grid.",
      default: 1,
      min: 1,
      max: 64,
    }),
  },
);

export const geometrySchema = described(
  { label: 'Geometry' },
  z.discriminatedUnion('kind', [motor, nozzle, blocksSchema, drawn, grid]),
);

export const solidSchema = optionalGroup(
  {
    label: 'Third dimension',
    help: 'Revolves an axisymmetric case about its axis, or extrudes a planar one.',
  },
  {
    dimensions: integer({
      label: 'Dimensions',
      help: 'In 3D a steady run starts from the 2D solution. Results stay those of the whole body, or of one metre of depth.',
      default: 2,
      min: 2,
      max: 3,
    }),
    sector: quantity('angle', {
      label: 'Sector',
      help: 'If revolved. Less than 360° lies between two planes of symmetry.',
      default: '360 deg',
      min: Math.PI / 18 - 1e-9,
      max: 2 * Math.PI + 1e-9,
    }),
    depth: quantity('length', {
      label: 'Depth',
      help: "If extruded. Without a value, the smaller of the section's length and height.",
      min: 1e-7,
      max: 1e4,
    }).optional(),
    ends: choice(['symmetry', 'periodic'], {
      label: 'Back and front',
      help: 'If extruded.',
      default: 'symmetry',
    }),
    cells: integer({
      label: 'Cells round or across',
      help: 'Round a whole turn, or through the depth. Without a value they suit the 2D mesh.',
      min: 4,
    }).optional(),
  },
);

export type SolidSettings = z.output<typeof solidSchema>;
export type GeometrySettings = z.output<typeof geometrySchema>;
export type MotorSettings = z.output<typeof motor>;
export type GridSettings = z.output<typeof grid>;
