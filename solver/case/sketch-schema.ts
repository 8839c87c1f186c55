import { z } from 'zod';
import { described, optionalGroup } from './settings.ts';

export const sketchSchema = optionalGroup(
  { label: 'Sketch' },
  { shapes: described({ label: 'Shapes' }, z.array(z.strictObject({}))).prefault([]) },
);

export type SketchSettings = z.output<typeof sketchSchema>;
