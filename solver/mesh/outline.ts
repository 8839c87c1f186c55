// The outside of a mesh, from its roots alone.
import { ON_OUTLINE, triple, type Triple } from '../geometry/region.ts';
import { axisOf, forEachIndex, sideOf, volumeOf } from './frame.ts';
import type { Grid } from './leaf.ts';
import { measureFaces } from './metrics.ts';
import type { Root } from './roots.ts';

/** The base mesh's faces on one side of a root. */
export const sideGrid = (root: Root, side: number): Grid => ({
  root,
  low: sideOf(root, side).low,
  step: triple((axis) => root.high[axis] / root.patch.cells[axis]),
  cells: root.patch.cells.with(axisOf(side), 0) as Triple,
});

/** By name, without the periodic ones. */
export function boundaryAreas(roots: Root[]): Map<string, number> {
  const areas = new Map<string, number>();
  for (const root of roots) {
    root.patch.sides.forEach((name, side) => {
      if (name === undefined || name === ON_OUTLINE || root.links[side]) return;
      const faces = measureFaces(sideGrid(root, side), axisOf(side));
      let area = areas.get(name) ?? 0;
      for (let face = 0; face < volumeOf(faces.counts); face++) area += faces.area(face);
      areas.set(name, area);
    });
  }
  return areas;
}

const SAMPLES = 16;

/** From samples of each root, so a little short where a side bulges. */
export function boundingBox(roots: Root[]): { min: number[]; max: number[] } {
  const { dimensions } = roots[0];
  const min = Array<number>(dimensions).fill(Infinity);
  const max = Array<number>(dimensions).fill(-Infinity);
  for (const { patch } of roots) {
    const steps = patch.isStraight ? 1 : SAMPLES;
    forEachIndex(
      triple((axis) => (axis < dimensions ? steps + 1 : 1)),
      (i, j, k) => {
        const point = patch.map(i / steps, j / steps, k / steps);
        for (let axis = 0; axis < dimensions; axis++) {
          min[axis] = Math.min(min[axis], point[axis]);
          max[axis] = Math.max(max[axis], point[axis]);
        }
      },
    );
  }
  return { min, max };
}
