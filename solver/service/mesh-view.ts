// What the mesh tool shows of a case.
import { isDeepStrictEqual } from 'node:util';
import type { CaseDocument } from '../case/parameters.ts';
import { byMeasure, qualityOf, summarise, type BlockQuality } from '../geometry/cell-quality.ts';
import { sectionOf } from '../results/section.ts';
import type { PlaneChoice, Surface } from '../results/solid/shapes.ts';
import { shellOf } from '../results/solid/shell.ts';
import { sliceOf } from '../results/solid/slice.ts';
import type { CaseFiles } from '../simulation/case-region.ts';
import type { PreparedCase } from '../simulation/prepare-case.ts';
import { baseMeshOf, type BaseMesh } from './base-mesh.ts';
import { checkCase } from './case-check.ts';
import type { MeshSlice, MeshView } from './messages.ts';

/** In 2D and in 3D. More than a preview has, because thinning changes what is measured. */
const MOST_CELLS = [500_000, 1_500_000];

export interface MeshChoice {
  document: CaseDocument;
  isAdjusted: boolean;
}

interface Inspected extends MeshChoice {
  files: CaseFiles;
  prepared: PreparedCase;
  mesh: BaseMesh;
  qualities: BlockQuality[];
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
let last: Inspected | undefined;

function inspect(files: CaseFiles, { document, isAdjusted }: MeshChoice): Inspected {
  const known = isDeepStrictEqual([document, files], [last?.document, last?.files])
    ? last
    : undefined;
  if (known?.isAdjusted === isAdjusted) return known;
  const prepared = known?.prepared ?? checkCase(document, files);
  const mesh = baseMeshOf(prepared, MOST_CELLS, isAdjusted);
  const shapes = mesh.blocks.map(({ shape }) => shape);
  const qualities = qualityOf(shapes, prepared.region.dimensions);
  return (last = { document, files: new Map(files), isAdjusted, prepared, mesh, qualities });
}

/** Throws an InputError. */
export function viewMesh(files: CaseFiles, choice: MeshChoice): MeshView {
  const { prepared, mesh, qualities } = inspect(files, choice);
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

/** Null for a 2D case. Throws an InputError. */
export function sliceMesh(
  files: CaseFiles,
  choice: MeshChoice & { plane: PlaneChoice; hasInactive: boolean },
): MeshSlice | null {
  const { prepared, mesh, qualities } = inspect(files, choice);
  if (prepared.region.dimensions === 2) return null;
  const slice = sliceOf(mesh, choice.plane, choice.hasInactive);
  return { slice, values: valuesOn(slice, qualities) };
}
