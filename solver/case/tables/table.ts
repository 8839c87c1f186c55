// A table that has been read. Plain data.
import type { Problem } from '../problem.ts';
import type { Dimension } from '../units.ts';

export type TablePoint = [argument: number, value: number];

export interface Table {
  /** In SI, by ascending argument. Two with the same argument make a jump. */
  points: TablePoint[];
  /** Of the argument and of the value, where their units tell. */
  dimensions: (Dimension | undefined)[];
  warnings: Problem[];
}

/** A table's points as its source lists them. */
export interface Listing {
  points: TablePoint[];
  /** Where a point stands, such as "jet.csv, line 12". */
  placeOf: (index: number) => string;
  /** The units that the source names for the argument and the value. */
  units: (string | undefined)[];
  warnings: Problem[];
}

/** What the form of a table offers to choose from. */
export interface DataFileOutline {
  /** Those that hold numbers. An index counts from 0. */
  columns: { index: number; heading?: string }[];
  /** The title of each set of rows. */
  parts: string[];
}
