import {
  Activity,
  Box,
  ChartSpline,
  Flag,
  Gauge,
  Grid3x3,
  History,
  PencilRuler,
  Ruler,
  Sigma,
  SlidersHorizontal,
  SquareDashed,
  SquareFunction,
  Table2,
  Wind,
} from '@lucide/vue';
import type { Component } from 'vue';
import { RUNS_ID } from './rows.ts';

/** By the id of a top-level row. */
export const rowIcons: Partial<Record<string, Component>> = {
  parameters: SlidersHorizontal,
  geometry: Ruler,
  sketch: PencilRuler,
  thirdDimension: Box,
  mesh: Grid3x3,
  physics: Wind,
  boundaries: SquareDashed,
  initial: Flag,
  numerics: Sigma,
  run: Gauge,
  tables: Table2,
  results: Activity,
  fields: SquareFunction,
  plots: ChartSpline,
  [RUNS_ID]: History,
};
