import { z } from 'zod';
import {
  boundaryName,
  choice,
  described,
  flag,
  formula,
  group,
  integer,
  optionalGroup,
  quantity,
  text,
} from './settings.ts';

export const SIDE_NAMES = ['left', 'right', 'bottom', 'top', 'back', 'front'] as const;

const side = (label: string) => boundaryName({ label }).optional();
const list = <Item extends z.ZodType>(label: string, help: string, item: Item) =>
  described({ label, help }, z.array(item));

export const MOST_BLOCKS = 2000;

export const CURVE_SHAPES = ['arc', 'spline', 'polyline'] as const;

const point = (label: string) => list(label, '', quantity('length', { label: 'Coordinate' }));
const bySide = <Item extends z.ZodType>(label: string, help: string, item: Item) =>
  described({ label, help }, z.record(z.string(), item));

const curve = group(
  { label: 'Curve' },
  {
    shape: choice(CURVE_SHAPES, { label: 'Shape', default: 'spline' }),
    through: list(
      'Points',
      'Between the corners, from left to right or from bottom to top. An arc has one.',
      point('Point'),
    ),
  },
);

const clustering = group(
  { label: 'Clustering' },
  {
    ratio: quantity('number', {
      label: 'Ratio',
      help: 'The largest cell over the one at this side.',
      min: 1,
      max: 1e6,
    }).optional(),
    firstCell: quantity('length', {
      label: 'First cell',
      help: 'Instead of a ratio: the thickness of the cell at this side, at most.',
      above: 0,
    }).optional(),
  },
);

const block = group(
  { label: 'Block' },
  {
    name: text({ label: 'Name', isAdvanced: true }).optional(),
    corners: list(
      'Corners',
      'Four points round the block, from bottom left. In 3D, four more for the front face.',
      point('Corner'),
    ).optional(),
    map: list(
      'Mapping',
      'Instead of corners: x, y and z as formulas of u, v and w, which run from 0 to 1.',
      formula('length', { label: 'Coordinate' }, ['u', 'v', 'w']),
    ).optional(),
    cells: list(
      'Cells',
      'From left to right, bottom to top and back to front. Rounded to an even number, at least 4.',
      quantity('number', { label: 'Cells', above: 0 }),
    ),
    sides: optionalGroup(
      { label: 'Boundaries', help: 'A side without a name must meet a side of another block.' },
      {
        left: side('Left'),
        right: side('Right'),
        bottom: side('Bottom'),
        top: side('Top'),
        back: side('Back'),
        front: side('Front'),
      },
    ),
    curves: bySide('Curved sides', 'By side, for a 2D block with corners.', curve).optional(),
    clustering: bySide(
      'Clustering',
      'By the side that cells crowd towards.',
      clustering,
    ).optional(),
  },
);

export const blocksSchema = group(
  { label: 'Blocks', help: 'Curvilinear blocks that meet side to side, in any orientation.' },
  {
    kind: z.literal('blocks'),
    dimensions: integer({ label: 'Dimensions', default: 2, min: 2, max: 3 }),
    axisymmetric: flag({ label: 'Axisymmetric', help: 'About the x axis.', default: false }),
    blocks: described({ label: 'Blocks' }, z.array(block).min(1).max(MOST_BLOCKS)),
  },
);

export type BlocksSettings = z.output<typeof blocksSchema>;
