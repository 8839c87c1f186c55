// What a user asks a study to do, from the window or the command line.
import { z } from 'zod';
import { DESIGNS } from './study.ts';

export const MOST_POINTS = 1000;

/** That of a number which is typed without one. SI if missing. */
const unit = z.string().optional();

const variation = z.strictObject({
  name: z.string(),
  /** A list of values and ranges. */
  values: z.string(),
  unit,
});

const sweepRequest = z.strictObject({
  kind: z.literal('sweep'),
  variations: z.array(variation),
  design: z.enum(DESIGNS).optional(),
  /** Of a Latin hypercube, or along a range that gives no count. */
  samples: z.number().optional(),
  seed: z.number().optional(),
});

const goalRequest = z.strictObject({
  kind: z.literal('goal'),
  parameter: z.string(),
  /** A range to stay within. */
  within: z.string().optional(),
  parameterUnit: unit,
  result: z.string(),
  goal: z.string(),
  resultUnit: unit,
  tolerance: z.string().optional(),
  mostRuns: z.int().min(1).optional(),
});

const gridRequest = z.strictObject({
  kind: z.literal('convergence'),
  ratio: z.number().optional(),
});

export const studyRequest = z.discriminatedUnion('kind', [sweepRequest, goalRequest, gridRequest]);

export type Variation = z.output<typeof variation>;
export type SweepRequest = z.output<typeof sweepRequest>;
export type GoalRequest = z.output<typeof goalRequest>;
export type GridRequest = z.output<typeof gridRequest>;
export type StudyRequest = z.output<typeof studyRequest>;
