import { z } from 'zod';
import { contourUnits } from './geometry-schema.ts';
import { motionSchema } from './motion-schema.ts';
import type { Path } from './problem.ts';
import {
  choice,
  described,
  file,
  flag,
  group,
  isTyped,
  optionalGroup,
  quantity,
  text,
  type Description,
  type Limits,
} from './settings.ts';
import { chosenVariant, memberOf, shapeOf, valueAt } from './shape.ts';

const FARTHEST = 1e7;

const length = (label: string, value: string | number, more: Partial<Description> & Limits = {}) =>
  quantity('length', { label, default: value, min: -FARTHEST, max: FARTHEST, ...more });

const size = (label: string, value: string, help?: string) =>
  length(label, value, { help, min: 1e-7 });

const slope = (label: string, value: string, help?: string) =>
  quantity('angle', { label, help, default: value, above: 0, below: Math.PI / 2 });

const edgeName = (label: string) => text({ label }).optional();

const fillet = () => length('Fillet radius', 0, { min: 0 });

const sweepSchema = described(
  { label: 'Sweep', help: 'How the outline becomes a body in a 3D case.' },
  z.discriminatedUnion('kind', [
    group({ label: 'Revolved', help: 'About the x axis.' }, { kind: z.literal('revolved') }),
    group(
      { label: 'Extruded', help: 'Along z.' },
      {
        kind: z.literal('extruded'),
        from: length('From z', '-100 mm'),
        to: length('To z', '100 mm'),
        back: edgeName('Boundary at the back'),
        front: edgeName('Boundary at the front'),
      },
    ),
  ]),
).prefault({ kind: 'revolved' });

/** A shape is drawn about its anchor, offset, mirrored, turned, and then put at x and y. */
const shape = <const Kind extends string, Own extends z.ZodRawShape>(
  kind: Kind,
  { anchor, ...description }: Description & { anchor: string },
  own: Own,
) =>
  group(description, {
    kind: z.literal(kind),
    name: text({ label: 'Name' }).optional(),
    role: choice(['gas', 'solid'], {
      label: 'Role',
      help: 'Gas adds to the shapes before it, and solid takes away from them.',
      default: kind === 'naca' ? 'solid' : 'gas',
    }),
    x: length('x', 0, { help: anchor }),
    y: length('y', 0),
    ...own,
    boundary: text({ label: 'Boundary', help: 'Of edges with no other name.', default: 'wall' }),
    angle: quantity('angle', { label: 'Angle', help: 'Anticlockwise, about x, y.', default: 0 }),
    mirrored: flag({ label: 'Mirrored', help: 'Upside down, before turning.', default: false }),
    offset: length('Offset', 0, { help: 'Moves the outline outwards, or inwards if negative.' }),
    offsetCorners: choice(['sharp', 'round'], {
      label: 'Corners of the offset',
      default: 'sharp',
      isAdvanced: true,
    }),
    sweep: sweepSchema,
    motion: motionSchema,
  });

const rectangle = shape(
  'rectangle',
  { label: 'Rectangle', anchor: 'Of the bottom left corner.' },
  {
    width: size('Width', '200 mm'),
    height: size('Height', '100 mm'),
    fillet: fillet(),
    edges: optionalGroup(
      { label: 'Boundaries', isAdvanced: true },
      {
        left: edgeName('Left boundary'),
        right: edgeName('Right boundary'),
        bottom: edgeName('Bottom boundary'),
        top: edgeName('Top boundary'),
      },
    ),
  },
);

const circle = shape(
  'circle',
  { label: 'Circle', anchor: 'Of the centre.' },
  { radius: size('Radius', '50 mm') },
);

const ellipse = shape(
  'ellipse',
  { label: 'Ellipse', anchor: 'Of the centre.' },
  { radiusX: size('Radius along x', '100 mm'), radiusY: size('Radius along y', '50 mm') },
);

const closeToAxis = () =>
  flag({ label: 'Close to the axis', help: 'Joins the ends of a wall to y = 0.', default: false });

const pathPoint = group(
  { label: 'Point' },
  {
    x: length('x', 0),
    y: length('y', 0),
    fillet: length('Fillet radius', 0, { min: 0, isAdvanced: true }),
    smooth: flag({ label: 'On a spline', default: false, isAdvanced: true }),
    arc: quantity('angle', {
      label: 'Arc to the next point',
      help: 'The angle that it turns through, anticlockwise. 0 is a line.',
      default: 0,
      above: -2 * Math.PI,
      below: 2 * Math.PI,
      isAdvanced: true,
    }),
    radius: quantity('length', {
      label: 'Arc radius',
      help: 'If given, the angle only picks the side, and the short or long way round.',
      above: 0,
      isAdvanced: true,
    }).optional(),
    boundary: text({ label: 'Boundary to the next point', isAdvanced: true }).optional(),
  },
);

const path = shape(
  'path',
  { label: 'Path', help: 'Lines, arcs and splines.', anchor: 'Added to every point.' },
  {
    closed: flag({
      label: 'Closed',
      help: 'An open path needs an offset, which makes it a plate.',
      default: true,
    }),
    closeToAxis: closeToAxis(),
    edges: optionalGroup(
      { label: 'Boundaries', isAdvanced: true },
      {
        start: edgeName('From the axis to the start'),
        end: edgeName('From the end to the axis'),
        base: edgeName('Along the axis'),
      },
    ),
    points: described({ label: 'Points' }, z.array(pathPoint)).prefault([]),
  },
);

const naca = shape(
  'naca',
  { label: 'NACA section', anchor: 'Of the nose.' },
  {
    code: text({ label: 'Code', help: 'Four or five digits.', default: '0012' }),
    chord: size('Chord', '1 m'),
    trailingEdge: choice(['sharp', 'blunt'], {
      label: 'Trailing edge',
      help: 'Blunt is the original definition. Sharp thins the rear until it closes.',
      default: 'sharp',
    }),
  },
);

const nozzleAnchor = 'Of the middle of the inlet.';

const nozzleSettings = () => ({
  inletRadius: size('Inlet radius', '100 mm'),
  throatRadius: size('Throat radius', '40 mm'),
  exitRadius: size('Exit radius', '100 mm'),
  chamberLength: length('Chamber length', 0, { help: 'A straight part at the inlet.', min: 0 }),
  convergentAngle: slope('Convergent half-angle', '30 deg'),
  upstreamRounding: quantity('number', {
    label: 'Rounding before the throat',
    help: 'In throat radii.',
    default: 1.5,
    min: 0,
    isAdvanced: true,
  }),
  downstreamRounding: quantity('number', {
    label: 'Rounding after the throat',
    default: 0.382,
    min: 0,
    isAdvanced: true,
  }),
  edges: optionalGroup(
    { label: 'Boundaries', isAdvanced: true },
    { inlet: edgeName('Inlet boundary'), exit: edgeName('Exit boundary') },
  ),
});

const conicalNozzle = shape(
  'conical-nozzle',
  { label: 'Conical nozzle', anchor: nozzleAnchor },
  { ...nozzleSettings(), divergentAngle: slope('Divergent half-angle', '15 deg') },
);

const bellNozzle = shape(
  'bell-nozzle',
  { label: 'Bell nozzle', help: "Rao's parabola.", anchor: nozzleAnchor },
  {
    ...nozzleSettings(),
    lengthFraction: quantity('number', {
      label: 'Length fraction',
      help: 'Of a 15° cone between the same radii.',
      default: 0.8,
      above: 0,
    }),
    startAngle: slope('Wall angle after the throat', '26 deg'),
    exitAngle: quantity('angle', { label: 'Wall angle at the exit', default: '11 deg', min: 0 }),
  },
);

const tilt = (axis: string) =>
  quantity('angle', { label: `Angle about ${axis}`, help: 'Of an STL surface.', default: 0 });

const imported = shape(
  'file',
  { label: 'File', anchor: "Of the file's origin." },
  {
    z: length('z', 0, { help: 'Of an STL surface.' }),
    file: file({ label: 'File', help: 'A DXF drawing, a list of points or an STL surface.' }),
    unit: choice(contourUnits, {
      label: 'Unit',
      help: "Automatic takes the file's own unit, or else metres.",
      default: 'auto',
    }),
    chord: quantity('length', {
      label: 'Chord',
      help: 'If given, the file is scaled to this length along x.',
      min: 1e-7,
      max: FARTHEST,
    }).optional(),
    closeToAxis: closeToAxis(),
    joinTolerance: length('Join tolerance', 0, { help: 'Gaps up to this are closed.', min: 0 }),
    layers: text({
      label: 'Layers',
      help: 'Those to use, with commas between them. Without a value, all.',
    }).optional(),
    namesFromFile: flag({
      label: 'Boundary names from the file',
      help: 'From its layers or solids, if it has several.',
      default: true,
    }),
    angleX: tilt('x'),
    angleY: tilt('y'),
    edges: described(
      {
        label: 'Boundaries',
        help: "By the number of a run between corners, from 1, or by an STL solid's name.",
      },
      z.record(z.string(), text({ label: 'Boundary' })),
    ).prefault({}),
  },
);

export const shapeSchema = described(
  { label: 'Shape' },
  z.discriminatedUnion('kind', [
    rectangle,
    circle,
    ellipse,
    path,
    naca,
    conicalNozzle,
    bellNozzle,
    imported,
  ]),
);

export const sketchSchema = optionalGroup(
  { label: 'Sketch', help: 'Shapes that hold gas or are solid, applied in order.' },
  { shapes: described({ label: 'Shapes' }, z.array(shapeSchema)).prefault([]) },
);

export type SketchSettings = z.output<typeof sketchSchema>;
export type ShapeSettings = z.output<typeof shapeSchema>;
export type ShapeOf<Kind extends ShapeSettings['kind']> = Extract<ShapeSettings, { kind: Kind }>;
export type PathPoint = z.output<typeof pathPoint>;

export const SHAPES: Path = ['sketch', 'shapes'];

export const shapePath = (index: number, ...key: Path): Path => [...SHAPES, index, ...key];

/** The shapes of a case as they are typed. */
export function typedShapes(document: unknown): unknown[] {
  const shapes = valueAt(document, SHAPES);
  return Array.isArray(shapes) ? shapes : [];
}

const KINDS = shapeOf(shapeSchema);

export const kindLabel = (typed: unknown) => chosenVariant(KINDS, typed).setting?.label ?? 'Shape';

/** A shape's name, or else its kind and its place, such as "Circle 2". */
export function shapeLabel(typed: unknown, index: number): string {
  const name = memberOf(typed, 'name');
  return (isTyped(name) && String(name).trim()) || `${kindLabel(typed)} ${index + 1}`;
}
