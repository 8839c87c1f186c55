// Opens whatever file a user hands the window.
import { basename } from 'node:path';
import { errorAt, InputError } from '../case/problem.ts';
import { isProjectFile } from '../project/project.ts';
import type { Background } from './background/background.ts';
import { isCaseFileName, parseCaseFile, readCaseFile, readInput } from './case-sources.ts';
import type { ImportChoice } from './import/messages.ts';
import { Workspace } from './workspace.ts';

export interface NamedFile {
  name: string;
  bytes: Uint8Array;
}

export const namedFile = (path: string): NamedFile => ({
  name: basename(path),
  bytes: readInput(path),
});

const isProjectName = (name: string) => /\.plenum$/i.test(name);

/** Without a choice, the file is put to its likeliest use. */
export async function openGeometry(
  background: Background,
  { name, bytes }: NamedFile,
  choice?: ImportChoice,
) {
  const files = new Map([[name, bytes]]);
  return Workspace.create({
    document: await background.run('importedCase', files, name, choice),
    files,
  });
}

export async function openFile(background: Background, path: string): Promise<Workspace> {
  if (isProjectName(path) || isProjectFile(path)) return Workspace.open(path);
  return isCaseFileName(path)
    ? Workspace.create(readCaseFile(path))
    : openGeometry(background, namedFile(path));
}

/** A browser hands over a dropped file's content, but not its place. */
export async function openDropped(
  background: Background,
  { name, bytes }: NamedFile,
): Promise<Workspace> {
  if (isProjectName(name)) {
    const message =
      'A browser does not say where a dropped project lies, so its runs could not be saved to it.';
    throw new InputError(errorAt(name, 'project/dropped', message, 'Use Open instead.'));
  }
  return isCaseFileName(name)
    ? Workspace.create(parseCaseFile(bytes, name))
    : openGeometry(background, { name: basename(name), bytes });
}
