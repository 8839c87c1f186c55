// All that the import dialog says of a file.
import { contourUnits } from '../../case/geometry-schema.ts';
import { attempted, type Problem } from '../../case/problem.ts';
import { wallIn } from '../../formats/contour.ts';
import { describeGeometry } from '../../formats/describe.ts';
import type { Drawing } from '../../formats/drawing.ts';
import { summaryOf } from '../../formats/facts.ts';
import {
  geometryFormatOf,
  geometryKindOf,
  readDrawing,
  readGrid,
  readSurface,
} from '../../formats/geometry-file.ts';
import { spansOf, type Extent } from '../../geometry/extent.ts';
import type { FoundWall } from '../../geometry/wall-finder.ts';
import { attachedFile, readWall, type CaseFiles } from '../../simulation/case-region.ts';
import type { ImportPreview } from './messages.ts';
import { drawingPicture, gridPicture, surfacePicture } from './pictures.ts';
import { surveyOf } from './survey.ts';

/** A list gives the radius itself. */
const listedWall = ({ chains }: Drawing): FoundWall | undefined =>
  chains
    .map(
      ({ points }) =>
        ({
          points,
          along: 'x',
          sign: 1,
          side: 1,
          axis: { level: 0, source: 'origin' },
          isAlone: true,
        }) as const,
    )
    .at(0);

function pictureOf(bytes: Uint8Array, name: string, box: Extent) {
  const format = geometryFormatOf(bytes, name);
  if (format === 'stl') return surfacePicture(readSurface(bytes, name), box);
  if (format === 'plot3d') return gridPicture(readGrid(bytes, name).layout, box);
  const drawing = readDrawing(bytes, name);
  return drawingPicture(drawing, box, format === 'dxf' ? wallIn(drawing) : listedWall(drawing));
}

/** Throws an InputError. */
export function previewImport(files: CaseFiles, name: string): ImportPreview {
  const bytes = attachedFile(files, name, []);
  const { box, unit, uses, role, anchor, gaps = [], layers = [] } = surveyOf(bytes, name);
  const facts = describeGeometry(bytes, name);
  const wallProblems: Problem[] = [];
  if (uses.includes('nozzle'))
    attempted(() => readWall(name, unit ?? 'm', files, wallProblems), wallProblems);
  return {
    name,
    kind: geometryKindOf(bytes, name),
    facts: summaryOf(facts).map(([label, text]) => ({ label, text })),
    unit: contourUnits.find((known) => known === unit),
    spans: spansOf(box),
    picture: pictureOf(bytes, name, box),
    warnings: facts.warnings,
    uses,
    role,
    layers,
    gaps: gaps.length,
    isOffOrigin: anchor !== undefined,
    wallProblems,
  };
}
