// Any file of geometry, known by its content or else by its name. All here throw InputError.
import { errorAt, InputError } from '../case/problem.ts';
import { refuseChemistry } from './chemistry/file-kind.ts';
import type { Drawing, ImportedGrid, ImportedSurface } from './drawing.ts';
import { readDxf } from './dxf.ts';
import { isBinaryDxf, startsLikeDxf } from './dxf/records.ts';
import { LIMITS, tooManyBytes } from './limits.ts';
import { isPlot3d, readPlot3d } from './plot3d.ts';
import { pointListDrawing } from './point-list.ts';
import { readStl } from './stl.ts';
import { isBinaryStl, startsLikeStl } from './stl/facets.ts';
import { latin1Start, textStart } from './text.ts';

const KINDS = { dxf: 'drawing', points: 'drawing', stl: 'surface', plot3d: 'grid' } as const;

export type GeometryFormat = keyof typeof KINDS;
export type GeometryKind = (typeof KINDS)[GeometryFormat];

const EXPORT = 'Export a section as DXF, or the solid as STL.';

/** Formats that are not read: how they begin, what they are, and what to do. */
const FOREIGN: [RegExp, string, string][] = [
  [/^AC10\d\d/, 'a DWG drawing', 'Save it as DXF in your CAD program.'],
  [/^\s*ISO-10303-21/, 'a STEP model', EXPORT],
  [/^.{72}S[ 0]{6}1\r?\n/, 'an IGES model', EXPORT],
  [/^#!TDV/, 'binary Tecplot data', 'Write it as ASCII data in Tecplot.'],
  [/^(\x89HDF|.{4}ADF Database)/s, 'CGNS or HDF5 data', 'Export the grid as Plot3D.'],
  [/^%PDF-/, 'a PDF document', EXPORT],
  [/^version https:\/\/git-lfs/, 'a Git LFS pointer', 'Fetch the file itself with git lfs pull.'],
];

/** Remembers what was read from the same bytes, since a case is checked after every edit. */
export function cached<Value>(read: (bytes: Uint8Array, name: string) => Value) {
  const known = new WeakMap<Uint8Array, { name: string; outcome: Value | InputError }>();
  function attempt(bytes: Uint8Array, name: string) {
    try {
      return read(bytes, name);
    } catch (error) {
      if (error instanceof InputError) return error;
      throw error;
    }
  }
  return (bytes: Uint8Array, name: string): Value => {
    const last = known.get(bytes);
    const outcome = last?.name === name ? last.outcome : attempt(bytes, name);
    known.set(bytes, { name, outcome });
    if (outcome instanceof InputError) throw outcome;
    return outcome;
  };
}

export const geometryFormatOf = cached((bytes, name): GeometryFormat => {
  if (bytes.length > LIMITS.bytes) throw tooManyBytes(name);
  if (isBinaryDxf(bytes)) return 'dxf';
  if (isBinaryStl(bytes)) return 'stl';
  const start = latin1Start(bytes, 100);
  const foreign = FOREIGN.find(([mark]) => mark.test(start));
  if (foreign) {
    const message = `The file is ${foreign[1]}, which Plenum does not read.`;
    throw new InputError(errorAt(name, 'file/foreign-format', message, foreign[2]));
  }
  const text = textStart(bytes);
  if (text?.trim() === '') {
    throw new InputError(errorAt(name, 'file/empty', 'The file is empty.', 'Export it again.'));
  }
  if (text && startsLikeDxf(text)) return 'dxf';
  if (text && startsLikeStl(text)) return 'stl';
  refuseChemistry(bytes, name);
  if (/\.dxf$/i.test(name)) return 'dxf';
  if (/\.stl[ab]?$/i.test(name)) return 'stl';
  return isPlot3d(bytes, name, text) ? 'plot3d' : 'points';
});

export const geometryKindOf = (bytes: Uint8Array, name: string): GeometryKind =>
  KINDS[geometryFormatOf(bytes, name)];

const WANTED = {
  drawing: 'a DXF drawing or a point list',
  surface: 'an STL surface',
  grid: 'a Plot3D grid',
};

function expectKind(kind: GeometryKind, bytes: Uint8Array, name: string) {
  const found = geometryKindOf(bytes, name);
  if (found === kind) return;
  const message = `The file is ${WANTED[found]}, which does not serve here.`;
  throw new InputError(errorAt(name, 'file/wrong-kind', message, `Choose ${WANTED[kind]}.`));
}

/** The result is shared: do not change it. */
export const readDrawing = cached((bytes, name): Drawing => {
  expectKind('drawing', bytes, name);
  return (geometryFormatOf(bytes, name) === 'dxf' ? readDxf : pointListDrawing)(bytes, name);
});

/** The result is shared: do not change it. */
export const readSurface = cached((bytes, name): ImportedSurface => {
  expectKind('surface', bytes, name);
  return readStl(bytes, name);
});

/** The result is shared: do not change it. */
export const readGrid = cached((bytes, name): ImportedGrid => {
  if (geometryFormatOf(bytes, name) !== 'points') expectKind('grid', bytes, name);
  return readPlot3d(bytes, name);
});
