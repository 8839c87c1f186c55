// The work that may take long, and so runs off the engine's own thread.
import { isDeepStrictEqual } from 'node:util';
import type { CaseDocument } from '../../case/parameters.ts';
import type { PlaneChoice } from '../../results/solid/shapes.ts';
import { sliceOf, type Sliceable } from '../../results/solid/slice.ts';
import type { CaseFiles } from '../../simulation/case-region.ts';
import { viewCase } from '../case-view.ts';
import { importedCase } from '../import/imported-case.ts';
import { previewImport } from '../import/preview.ts';
import { sliceMesh, viewMesh } from '../mesh-view.ts';

/** The last 3D case on view, kept so that moving a slice reads only what it cuts. */
let previewed: { document: CaseDocument; solid: Sliceable } | undefined;

function view(files: CaseFiles, document: CaseDocument) {
  const { solid, ...rest } = viewCase(document, files);
  if (solid) previewed = { document, solid };
  return rest;
}

function slice(files: CaseFiles, document: CaseDocument, plane: PlaneChoice) {
  if (!isDeepStrictEqual(document, previewed?.document)) view(files, document);
  return previewed && isDeepStrictEqual(document, previewed.document)
    ? sliceOf(previewed.solid, plane)
    : null;
}

/** Each takes the project's files first. Its other arguments and its outcome are plain data. */
export const jobs = { view, slice, viewMesh, sliceMesh, previewImport, importedCase };

export type JobName = keyof typeof jobs;
export type Outcome<Name extends JobName> = ReturnType<(typeof jobs)[Name]>;
export type Arguments<Name extends JobName> =
  Parameters<(typeof jobs)[Name]> extends [CaseFiles, ...infer Rest] ? Rest : never;
