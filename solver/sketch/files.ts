// Reads the file of a `file` shape. Only the engine runs this.
import { counted, formatLength, formatPoint } from '../case/display.ts';
import { warningAt, type Problem } from '../case/problem.ts';
import { parseUnit } from '../case/unit-parser.ts';
import { geometryKindOf, readDrawing, readSurface } from '../formats/geometry-file.ts';
import type { TriangleSurface } from '../geometry/barrier.ts';
import { extentOfPacked, spansOf } from '../geometry/extent.ts';
import { drawingOutline } from './drawing-outline.ts';
import type { FileShape, ImportedOutline } from './imported.ts';
import { ShapeError } from './outline.ts';
import { placedPoint, placedSurface, silhouetteOf } from './surfaces.ts';

export type Files = ReadonlyMap<string, Uint8Array>;

/** No motor or burner is longer, in metres; the file is likelier to be in millimetres. */
const LONGEST_PART = 20;

/** The sketch reports these itself, at their place in the case. */
const OWN_FINDINGS = ['dxf/gap', 'stl/leak'];

export interface ShapeFile {
  outline: () => ImportedOutline;
  /** Throws a ShapeError. Missing for a drawing. */
  surface?: () => TriangleSurface;
  /** Their paths lie within the shape. */
  warnings: Problem[];
}

function scaleOf(shape: FileShape, own: string | undefined, length: number, warnings: Problem[]) {
  if (shape.chord !== undefined && length > 0) return shape.chord / length;
  const unit = shape.unit === 'auto' ? own : shape.unit;
  if (!unit && length > LONGEST_PART) {
    const message = `${shape.file} names no unit. In metres it is ${formatLength(length)} long.`;
    const remedy = 'Set the unit, also if metres are what you meant.';
    warnings.push(warningAt(['unit'], 'geometry/unit-guessed', message, remedy));
  }
  return parseUnit(unit ?? 'm').factor;
}

const findingsOf = ({ warnings }: { warnings: Problem[] }): Problem[] =>
  warnings
    .filter(({ code }) => !OWN_FINDINGS.includes(code))
    .map((warning) => ({ ...warning, path: ['file'] }));

function surfaceFile(shape: FileShape, bytes: Uint8Array): ShapeFile {
  const read = readSurface(bytes, shape.file);
  const warnings = findingsOf(read);
  const [length] = spansOf(extentOfPacked(read.surface.vertices));
  const scale = scaleOf(shape, read.unit, length, warnings);
  function surface() {
    if (read.leaks.length === 0) return placedSurface(read.surface, shape, scale);
    const focus = placedPoint(shape, scale, read.leaks[0]);
    throw new ShapeError(
      'leaky-surface',
      `${shape.file} leaks: it has ${counted(read.leaks.length, 'open edge')}, the first at ${formatPoint(focus)}.`,
      'Close the holes in your CAD program, and export all its faces as one file.',
      { key: ['file'], focus },
    );
  }
  return { outline: () => silhouetteOf(read.surface, shape, scale), surface, warnings };
}

function drawingFile(shape: FileShape, bytes: Uint8Array): ShapeFile {
  const read = readDrawing(bytes, shape.file);
  const warnings = findingsOf(read);
  const { outline, leftOut } = drawingOutline(read, shape, (length) =>
    scaleOf(shape, read.unit, length, warnings),
  );
  if (leftOut) {
    const message = `The outline leaves out ${leftOut} of ${shape.file}.`;
    const remedy = 'Close in the drawing any that belong to it, or list the layers to use.';
    warnings.push(warningAt(['layers'], 'geometry/curves-left-out', message, remedy));
  }
  return { outline: () => outline, warnings };
}

/** Throws a ShapeError, or the reader's InputError. */
export function shapeFile(shape: FileShape, files: Files): ShapeFile {
  const bytes = files.get(shape.file);
  if (!bytes) {
    const message = shape.file
      ? `The project has no copy of "${shape.file}".`
      : 'The shape has no file.';
    throw new ShapeError('missing-file', message, 'Choose the file again.', { key: ['file'] });
  }
  return (geometryKindOf(bytes, shape.file) === 'surface' ? surfaceFile : drawingFile)(
    shape,
    bytes,
  );
}
