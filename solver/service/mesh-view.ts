// What the mesh tool shows of a case.
import { byMeasure, qualityOf, summarise, type BlockQuality } from '../geometry/cell-quality.ts';
import { sectionOf } from '../results/section.ts';
import type { PlaneChoice, Surface } from '../results/solid/shapes.ts';
import { shellOf } from '../results/solid/shell.ts';
import { sliceOf } from '../results/solid/slice.ts';
import type { PreparedCase } from '../simulation/prepare-case.ts';
import { baseMeshOf, type BaseMesh } from './base-mesh.ts';
import type { MeshSlice, MeshView } from './messages.ts';

/** In 2D and in 3D. More than a preview has, because thinning changes what is measured. */
const MOST_CELLS = [500_000, 1_500_000];

export interface MeshSliceChoice {
  isAdjusted: boolean;
  plane: PlaneChoice;
  hasInactive: boolean;
}

const valuesOn = ({ blocks, cells }: Surface, qualities: BlockQuality[]) =>
  byMeasure((measure) =>
    Float32Array.from(cells, (cell, polygon) => qualities[blocks[polygon]][measure][cell]),
  );

function joined(parts: Float32Array[]): Float32Array {
  const all = new Float32Array(parts.reduce((sum, { length }) => sum + length, 0));
  let first = 0;
  for (const part of parts) {
    all.set(part, first);
    first += part.length;
  }
  return all;
}

/** Kept so that moving a slice only cuts the mesh again. */
let last:
  | { prepared: PreparedCase; isAdjusted: boolean; mesh: BaseMesh; qualities: BlockQuality[] }
  | undefined;

function measured(prepared: PreparedCase, isAdjusted: boolean) {
  if (last?.prepared === prepared && last.isAdjusted === isAdjusted) return last;
  const mesh = baseMeshOf(prepared, MOST_CELLS, isAdjusted);
  const shapes = mesh.blocks.map(({ shape }) => shape);
  const qualities = qualityOf(shapes, prepared.region.dimensions);
  return (last = { prepared, isAdjusted, mesh, qualities });
}

export function meshViewOf(prepared: PreparedCase, isAdjusted: boolean): MeshView {
  const { mesh, qualities } = measured(prepared, isAdjusted);
  const { dimensions, isAxisymmetric } = prepared.region;
  const shapes = mesh.blocks.map(({ shape }) => shape);
  const common = {
    isThinned: mesh.size.isThinned,
    quality: summarise(shapes, dimensions, qualities),
  };
  if (dimensions === 3) return { ...common, shell: shellOf(mesh.survey()) };
  const values = byMeasure((measure) => joined(qualities.map((of) => of[measure])));
  return { ...common, section: sectionOf(mesh.blocks, isAxisymmetric), values };
}

/** Of a 3D case. */
export function meshSliceOf(prepared: PreparedCase, choice: MeshSliceChoice): MeshSlice {
  const { mesh, qualities } = measured(prepared, choice.isAdjusted);
  const slice = sliceOf(mesh, choice.plane, choice.hasInactive);
  return { slice, values: valuesOn(slice, qualities) };
}
