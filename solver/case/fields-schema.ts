import { z } from 'zod';
import { choice, described, group, text } from './settings.ts';
import { quantityKindNames } from './units.ts';

const field = group(
  { label: 'Field' },
  {
    label: text({ label: 'Label' }).optional(),
    formula: text({
      label: 'Formula',
      help: 'Of fields, x, y, z and parameters. Its unit follows from theirs.',
    }),
    type: choice(quantityKindNames, {
      label: 'Type',
      help: 'Without a value, that of its unit. With one, the unit is checked.',
      isAdvanced: true,
    }).optional(),
  },
);

export const fieldsSchema = described(
  { label: 'Fields', help: 'Your own, for views, probes, plots and exports.' },
  z.record(z.string(), described({ label: 'Field' }, field)),
).prefault({});

export type FieldSettings = z.output<typeof field>;
