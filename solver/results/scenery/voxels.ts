// A field on a regular grid, for volume rendering. One grid for the whole mesh has no seams.
import { lerp, triple, type Triple } from '../../geometry/region.ts';
import type { Voxels } from '../scene/volume.ts';
import { extentOf } from '../section.ts';
import type { Bounds } from '../solid/shapes.ts';
import type { Solution } from '../solution.ts';
import { cellFieldOf, describe } from './cell-fields.ts';
import { samplerOf, type Sampler } from './continuum.ts';

/** A small mesh gains nothing from more than this many voxels to a cell. */
const [MOST_VOXELS, FEWEST_VOXELS, VOXELS_TO_A_CELL] = [2e6, 2.5e5, 27];
const [MOST_A_SIDE, FEWEST_A_SIDE] = [1024, 8];
const RADII_TO_A_VOXEL = 4;

function countsFor(sides: Triple, voxels: number): Triple {
  const width = Math.cbrt((sides[0] * sides[1] * sides[2]) / voxels);
  return triple((axis) =>
    Math.min(Math.max(Math.round(sides[axis] / width), FEWEST_A_SIDE), MOST_A_SIDE),
  );
}

/** Each column along x is asked for the same radii many times over. */
function byRadius(sample: Sampler, step: number): Sampler {
  const columns = new Map<number, number[]>();
  return (x, y, z) => {
    let column = columns.get(x);
    if (!column) columns.set(x, (column = []));
    const ring = Math.round(Math.sqrt(y * y + z * z) / step);
    return (column[ring] ??= sample(x, ring * step, 0));
  };
}

/** `clip` is in shares of the bounds. All the voxels go to that part, so a small one is finer. */
export function voxelsOf(
  solution: Solution,
  bounds: Bounds,
  fieldName: string | undefined,
  clip: Bounds = { min: [0, 0, 0], max: [1, 1, 1] },
  keeps: (y: number, z: number) => boolean = () => true,
): Voxels {
  const [min, max] = [clip.min, clip.max].map((shares) =>
    triple((axis) => lerp(bounds.min[axis], bounds.max[axis], shares[axis])),
  );
  const sides = triple((axis) => max[axis] - min[axis]);
  const cells = solution.blocks.reduce(
    (total, { shape }) => total + shape().cells.reduce((a, b) => a * b),
    0,
  );
  const wanted = solution.isAxisymmetric ? MOST_VOXELS : VOXELS_TO_A_CELL * cells;
  const counts = countsFor(sides, Math.min(Math.max(wanted, FEWEST_VOXELS), MOST_VOXELS));
  const spacing = triple((axis) => sides[axis] / counts[axis]);
  const exact = samplerOf(solution, fieldName);
  const sample = solution.isAxisymmetric
    ? byRadius(exact, Math.min(spacing[1], spacing[2]) / RADII_TO_A_VOXEL)
    : exact;
  const values = new Float32Array(counts[0] * counts[1] * counts[2]).fill(NaN);
  for (let k = 0; k < counts[2]; k++) {
    for (let j = 0; j < counts[1]; j++) {
      const [y, z] = [min[1] + (j + 0.5) * spacing[1], min[2] + (k + 0.5) * spacing[2]];
      if (!keeps(y, z)) continue;
      for (let i = 0, at = counts[0] * (j + counts[1] * k); i < counts[0]; i++)
        values[at++] = sample(min[0] + (i + 0.5) * spacing[0], y, z);
    }
  }
  const field = {
    ...describe(cellFieldOf(solution, fieldName)),
    values,
    range: extentOf(values, 0, 1),
  };
  const whole = triple((axis) => bounds.max[axis] - bounds.min[axis]).sort((a, b) => a - b);
  return { counts, box: { min, max }, field, opaqueDepth: whole[1] / 12 };
}
