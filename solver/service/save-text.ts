import { rename, rm, writeFile } from 'node:fs/promises';
import { errorAt, InputError } from '../case/problem.ts';
import { isProjectFile } from '../project/project.ts';

/** A file that is there already is replaced only once the new one is whole. */
export async function saveText(path: string, text: string): Promise<void> {
  if (isProjectFile(path)) {
    const message = 'This file is a project, which an export never replaces.';
    throw new InputError(errorAt(path, 'export/is-project', message, 'Choose another name.'));
  }
  const partial = `${path}.${process.pid}.partial`;
  try {
    await writeFile(partial, text);
    await rename(partial, path);
  } finally {
    await rm(partial, { force: true });
  }
}
