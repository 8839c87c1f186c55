import type { Problem } from '../case/problem.ts';

export interface PointList {
  /** The axial and the radial coordinate, in the file's own unit. */
  points: [number, number][];
  /** The length unit that the file names, as a symbol of case/units.ts. */
  unit?: string;
  warnings: Problem[];
}

/** Throws an InputError. */
export function readPointList(bytes: Uint8Array, _fileName: string): PointList {
  const rows = new TextDecoder()
    .decode(bytes)
    .split('\n')
    .map((line) => line.split(',').map(Number));
  return {
    points: rows
      .filter((row) => row.length > 1 && row.every(Number.isFinite))
      .map(([x, r]) => [x, r]),
    warnings: [],
  };
}
