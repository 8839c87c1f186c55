// The uses that the import dialog offers, and what it proposes.
import type { CaseDocument } from '../../solver/case/parameters.ts';
import { valueAt } from '../../solver/case/shape.ts';
import { typedShapes } from '../../solver/case/sketch-schema.ts';
import type {
  ImportChoice,
  ImportPreview,
  ImportUse,
} from '../../solver/service/import/messages.ts';

export const USE_NAMES: Record<ImportUse, string> = {
  sketch: 'Shape in this sketch',
  wall: 'Wall of this nozzle',
  nozzle: 'New nozzle case',
  planar: 'New planar case',
  axisymmetric: 'New axisymmetric case',
  '3d': 'New 3D case',
};

export const UNIT_NAMES: Record<Exclude<ImportChoice['unit'], 'auto'>, string> = {
  m: 'Metres',
  cm: 'Centimetres',
  mm: 'Millimetres',
  um: 'Micrometres',
  in: 'Inches',
  ft: 'Feet',
};

/** No motor or burner is longer, in metres. */
const LONGEST_PART = 20;

export interface OpenCase {
  document: CaseDocument;
  dimensions: number;
}

const geometryOf = (open?: OpenCase) => valueAt(open?.document, ['geometry', 'kind']);

/** The likeliest first. */
export function usesOf({ kind, uses, role }: ImportPreview, open?: OpenCase): ImportUse[] {
  if (!open || kind === 'grid' || (kind === 'surface' && open.dimensions < 3)) return uses;
  const wall: ImportUse[] = geometryOf(open) === 'nozzle' && kind === 'drawing' ? ['wall'] : [];
  if (geometryOf(open) === 'drawn' || role === 'solid') return ['sketch', ...wall, ...uses];
  return [...wall, ...uses, 'sketch'];
}

/** The first shape of a sketch holds the gas, and one that joins a geometry is a body in it. */
export function roleFor(
  use: ImportUse,
  preview: ImportPreview,
  open?: OpenCase,
): ImportChoice['role'] {
  if (use !== 'sketch') return preview.role;
  return geometryOf(open) === 'drawn' && typedShapes(open?.document).length === 0 ? 'gas' : 'solid';
}

export function firstChoice(preview: ImportPreview, open?: OpenCase): ImportChoice {
  const [use] = usesOf(preview, open);
  return {
    use,
    unit:
      preview.unit ??
      (Math.max(...preview.spans) > LONGEST_PART && preview.kind !== 'grid' ? 'mm' : 'm'),
    role: roleFor(use, preview, open),
    skippedLayers: [],
    closesGaps: false,
    movesToOrigin: true,
  };
}
