import { z } from 'zod';
import { amount, points } from './points-setting.ts';
import {
  boundaryName,
  choice,
  complain,
  described,
  file,
  flag,
  group,
  quantity,
  text,
} from './settings.ts';
import { decimalMarkSetting, partSetting } from './tables/source.ts';
import { quantityKindNames } from './units.ts';

const axis = (label: string, help: string) =>
  group(
    { label },
    {
      formula: text({ label: 'Formula', help }),
      label: text({ label: 'Label' }).optional(),
      type: choice(quantityKindNames, {
        label: 'Type',
        help: 'Gives the axis its unit. A formula that is one name has the type of that name.',
        isAdvanced: true,
      }).optional(),
      log: flag({ label: 'Logarithmic', default: false, isAdvanced: true }),
      min: amount({ label: 'Least shown', isAdvanced: true }).optional(),
      max: amount({ label: 'Greatest shown', isAdvanced: true }).optional(),
    },
  ).check((context) => {
    const { log, min = -Infinity, max = Infinity } = context.value;
    if (min >= max) complain(context, 'max', 'The axis ends before it starts.', 'Raise this end.');
    for (const end of ['min', 'max'] as const) {
      if (log && (context.value[end] ?? 1) <= 0)
        complain(context, end, 'A logarithmic axis has no place for this.', 'Make it above 0.');
    }
  });

const SOURCES = ['points', 'file', 'table', 'formula'] as const;

const reference = group(
  { label: 'Reference' },
  {
    label: text({ label: 'Source', help: 'Names it in the legend.', default: 'Reference' }),
    points: points({ label: 'Points', help: 'Each is a coordinate and its value.' }).optional(),
    file: file({ label: 'File', help: 'Measured data, as text or CSV.' }).optional(),
    argumentColumn: text({
      label: 'Coordinate column',
      help: 'Its number, from 1, or its heading.',
      default: 1,
    }),
    argumentUnit: text({
      label: 'Coordinate unit',
      help: "A unit or a scale. Without one, that of the column's heading, or else SI.",
    }).optional(),
    valueColumn: text({ label: 'Value column', default: 2 }),
    valueUnit: text({ label: 'Value unit' }).optional(),
    part: partSetting,
    decimalMark: decimalMarkSetting,
    table: text({ label: 'Table', help: 'Shows the points of one of the tables.' }).optional(),
    formula: text({ label: 'Formula', help: 'Of x, which stands for the coordinate.' }).optional(),
    from: amount({ label: 'Holds from', isAdvanced: true }).optional(),
    to: amount({ label: 'Holds up to', isAdvanced: true }).optional(),
  },
).check((context) => {
  const given = SOURCES.filter((key) =>
    key === 'file' ? context.value.file : context.value[key] !== undefined,
  );
  if (given.length === 0)
    complain(
      context,
      'points',
      'The reference has no data.',
      'Give it points, a file, a table or a formula.',
    );
  if (given.length > 1)
    complain(context, given[1], `The reference has ${given.join(' and ')}.`, 'Keep one of them.');
});

const place = (label: string, help: string) =>
  described(
    { label, help },
    z
      .array(quantity('length', { label: 'Coordinate' }))
      .min(2)
      .max(3),
  ).optional();

const plot = group(
  { label: 'Plot' },
  {
    label: text({ label: 'Title' }).optional(),
    from: place('From', 'The start of a straight line to sample.'),
    to: place('To', 'Its end.'),
    at: place('At', 'A point to read in each snapshot of the run.'),
    boundary: boundaryName({ label: 'Boundary', help: 'Reads the cells beside it.' }).optional(),
    z: quantity('length', {
      label: 'Cut at z',
      help: 'In 3D. Without a value, the middle of the mesh.',
    }).optional(),
    value: axis('Value', 'Of fields, x, y, z, results and parameters.'),
    against: axis('Against', 'The coordinate that the value is plotted against.'),
    upright: flag({ label: 'Coordinate on the vertical axis', default: false }),
    references: described(
      { label: 'References' },
      z.array(described({ label: 'Reference' }, reference)),
    ).prefault([]),
  },
).check((context) => {
  const { from, to, at, boundary } = context.value;
  if (!from !== !to)
    complain(context, from ? 'to' : 'from', 'The line has only one end.', 'Give from and to.');
  else if (from && boundary !== undefined)
    complain(context, 'boundary', 'The plot has a line and a boundary.', 'Keep one of them.');
  else if (at && (from || boundary !== undefined))
    complain(
      context,
      'at',
      `The plot has a point and a ${from ? 'line' : 'boundary'}.`,
      'Keep one of them.',
    );
  else if (from && [0, 1, 2].every((axis) => from[axis] === to?.[axis]))
    complain(context, 'to', 'The line ends where it starts.', 'Move one of its ends.');
});

export const plotsSchema = described(
  {
    label: 'Plots',
    help: 'Along a line, along a boundary, at a point in time, or else through the history of the run.',
  },
  z.record(z.string(), described({ label: 'Plot' }, plot)),
).prefault({});

export type PlotSettings = z.output<typeof plot>;
export type AxisSettings = PlotSettings['value'];
export type ReferenceSettings = z.output<typeof reference>;
