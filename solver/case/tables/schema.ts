import { z } from 'zod';
import { points } from '../points-setting.ts';
import { complain, described, file, group, quantity, text } from '../settings.ts';
import { decimalMarkSetting, partSetting } from './source.ts';

const table = group(
  { label: 'Table' },
  {
    points: points({ label: 'Points', help: 'Each is an argument and its value.' }).optional(),
    file: file({ label: 'File', help: 'Columns of numbers, as text or CSV.' }).optional(),
    argumentColumn: text({
      label: 'Argument column',
      help: 'Its number, from 1, or its heading.',
      default: 1,
    }),
    argumentUnit: text({
      label: 'Argument unit',
      help: 'A unit such as mm, or a scale such as 25 mm or a parameter.',
    }).optional(),
    valueColumn: text({ label: 'Value column', default: 2 }),
    valueUnit: text({
      label: 'Value unit',
      help: "Without one, the unit in the column's heading, or else SI.",
    }).optional(),
    part: partSetting,
    decimalMark: decimalMarkSetting,
    filterColumn: text({
      label: 'Filter column',
      help: 'Picks one series from a file that lists several.',
    }).optional(),
    filterValue: quantity('number', {
      label: 'Filter value',
      help: 'Only rows with this number in that column are read.',
    }).optional(),
  },
).check((context) => {
  const { points, file, filterColumn, filterValue } = context.value;
  if (points && file)
    complain(context, 'file', 'The table has points and a file.', 'Keep one of them.');
  if (!points && !file)
    complain(context, 'file', 'The table has no data.', 'Choose a file, or give it points.');
  if (filterValue !== undefined && filterColumn === undefined)
    complain(
      context,
      'filterColumn',
      'The filter has no column.',
      'Choose one, or drop its value.',
    );
});

export const tablesSchema = described(
  { label: 'Tables', help: 'Functions given by points, which formulas call by name.' },
  z.record(z.string(), described({ label: 'Table' }, table)),
).prefault({});

export const tableSchema = table;

export type TableSettings = z.output<typeof table>;
