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

export function describePointList(bytes: Uint8Array, fileName: string) {
  const { points, unit, warnings } = readPointList(bytes, fileName);
  const steps = points
    .slice(1)
    .map(([x, y], at) => Math.hypot(x - points[at][0], y - points[at][1]));
  const extreme = (pick: (a: number, b: number) => number) =>
    [0, 1].map((axis) => points.map((point) => point[axis]).reduce((a, b) => pick(a, b)));
  return {
    kind: 'points' as const,
    warnings,
    unit,
    points: points.length,
    box: { min: extreme(Math.min), max: extreme(Math.max) },
    chains: [{ length: steps.reduce((a, b) => a + b, 0) }],
    loops: [] as { area: number }[],
  };
}
