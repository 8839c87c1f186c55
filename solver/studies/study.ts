// A study as the project keeps it: a case, a plan, and the points that have been queued or run.
import { z } from 'zod';
import type { Problem } from '../case/problem.ts';
import { quantityKindNames } from '../case/units.ts';

export const DESIGNS = ['grid', 'list', 'latin'] as const;
export type Design = (typeof DESIGNS)[number];

/** A parameter or a result. */
const column = z.object({
  name: z.string(),
  label: z.string(),
  /** Missing for a parameter whose values are text. */
  kind: z.enum(quantityKindNames).optional(),
  /** The only one that it can be shown in. */
  unit: z.object({ symbol: z.string(), factor: z.number() }).optional(),
  /** A result that is zero when all is well, and is already relative to something. */
  isBalance: z.boolean().optional(),
});

const problem: z.ZodType<Problem> = z.looseObject({
  severity: z.enum(['error', 'warning']),
  code: z.string(),
  place: z.string(),
  message: z.string(),
  remedy: z.string(),
});

const mesh = z.object({
  /** How many times finer than the case's own it was asked to be. */
  factor: z.number(),
  /** The size of its cells, as they came out, over those of the case's own. */
  spacing: z.number(),
});

const point = z.object({
  /** What its parameters are set to, as typed. */
  settings: z.record(z.string(), z.string()),
  /** The same in SI, or as text. */
  values: z.record(z.string(), z.union([z.number(), z.string()])),
  mesh: mesh.optional(),
  runId: z.int().optional(),
  /** Why the study gave it up. */
  faults: z.array(problem).optional(),
});

const limit = z.object({ value: z.number(), isAllowed: z.boolean() });

const goalPlan = z.object({
  kind: z.literal('goal'),
  result: z.string(),
  goal: z.number(),
  /** As a share of the goal. */
  tolerance: z.number(),
  start: z.number(),
  low: limit.optional(),
  high: limit.optional(),
  isInteger: z.boolean(),
  mostRuns: z.int(),
});

const sweepPlan = z.object({
  kind: z.literal('sweep'),
  design: z.enum(DESIGNS),
  /** Of a Latin hypercube. */
  seed: z.int().optional(),
});

const gridPlan = z.object({
  kind: z.literal('convergence'),
  /** Asked for, between one mesh and the next. */
  ratio: z.number(),
  /** The relative change of a result that iteration or round-off may account for. */
  noise: z.number(),
});

export const studySchema = z.object({
  /** ISO 8601. */
  createdAt: z.string(),
  document: z.record(z.string(), z.unknown()),
  plan: z.discriminatedUnion('kind', [sweepPlan, goalPlan, gridPlan]),
  parameters: z.array(column),
  results: z.array(column),
  points: z.array(point),
});

export type Column = z.output<typeof column>;
export type Point = z.output<typeof point>;
export type Limit = z.output<typeof limit>;
export type GoalPlan = z.output<typeof goalPlan>;
export type GridPlan = z.output<typeof gridPlan>;
export type Study = z.output<typeof studySchema>;
export type StudyKind = Study['plan']['kind'];
