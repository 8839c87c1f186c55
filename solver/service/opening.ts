// Opens whatever file a user hands the window.
import { basename } from 'node:path';
import { withParameters } from '../case/parameters.ts';
import { errorAt, InputError } from '../case/problem.ts';
import { readPointList } from '../formats/point-list.ts';
import { isProjectFile } from '../project/project.ts';
import {
  isCaseFileName,
  parseCaseFile,
  readCaseFile,
  readInput,
  type CaseSource,
} from './case-sources.ts';
import { templateDocument, templateNames } from './templates.ts';
import { Workspace } from './workspace.ts';

const isProjectName = (name: string) => /\.plenum$/i.test(name);

/** A contour opens in the first template that has a parameter for one. */
function contourCase(bytes: Uint8Array, name: string): CaseSource {
  readPointList(bytes, name);
  const takesContour = (document: CaseSource['document']) =>
    Object.hasOwn(document.parameters ?? {}, 'contour');
  const template = templateNames().map(templateDocument).find(takesContour) ?? {};
  return {
    document: withParameters(template, new Map([['contour', name]])),
    files: new Map([[name, bytes]]),
  };
}

export function openFile(path: string): Workspace {
  if (isProjectName(path) || isProjectFile(path)) return Workspace.open(path);
  return Workspace.create(
    isCaseFileName(path) ? readCaseFile(path) : contourCase(readInput(path), basename(path)),
  );
}

/** A browser hands over a dropped file's content, but not its place. */
export function importFile(name: string, bytes: Uint8Array): Workspace {
  if (isProjectName(name)) {
    const message =
      'A browser does not say where a dropped project lies, so its runs could not be saved to it.';
    throw new InputError(errorAt(name, 'project/dropped', message, 'Use Open instead.'));
  }
  return Workspace.create(
    isCaseFileName(name) ? parseCaseFile(bytes, name) : contourCase(bytes, basename(name)),
  );
}
