// An export is written into a hidden folder beside its place, and moved there only once it is whole.
import {
  accessSync,
  chmodSync,
  closeSync,
  constants,
  existsSync,
  fsyncSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  readdirSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
} from 'node:fs';
import { basename, dirname, join, parse, resolve } from 'node:path';
import { errorAt, InputError } from '../../case/problem.ts';
import { isProjectFile } from '../../project/project.ts';
import { problemsOf } from '../failures.ts';

const PIECE = /^(block|snapshot)-\d+\.vt[su]$/;

/** Where the pieces of a `.vtm` or `.pvd` file lie, relative to it. */
export function piecesFolderOf(file: string): string {
  const { name, ext } = parse(file);
  return `${name}-${ext.slice(1)}`;
}

const refusal = (path: string, code: string, message: string) =>
  new InputError(errorAt(path, code, message, 'Choose another name.'));

function checkFile(path: string) {
  const found = statSync(path, { throwIfNoEntry: false });
  if (!found) return;
  if (!found.isFile()) {
    const message = found.isDirectory() ? 'This is a folder.' : 'This is not a plain file.';
    throw new InputError(errorAt(path, 'file/unusable', message, 'Name a file.'));
  }
  if (isProjectFile(path))
    throw refusal(
      path,
      'export/is-project',
      'This file is a project, which an export never replaces.',
    );
  // Renaming would replace a file that has been protected from writing.
  accessSync(path, constants.W_OK);
}

function checkPiecesFolder(path: string) {
  if (!existsSync(path)) return;
  if (statSync(path).isDirectory() && readdirSync(path).every((name) => PIECE.test(name))) return;
  const message = 'The pieces of the export would replace this, which holds something else.';
  throw refusal(path, 'export/in-the-way', message);
}

/** Or a power cut could leave the new name with no content. */
function flush(file: string) {
  const descriptor = openSync(file, 'r+');
  try {
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** The file itself goes last, in one rename. If any move fails, those before it are undone. */
function commit(staged: string, target: string, attic: string) {
  const moves = readdirSync(dirname(staged))
    .filter((name) => name !== basename(staged))
    .flatMap((name) => {
      const [from, to] = [join(dirname(staged), name), join(dirname(target), name)];
      checkPiecesFolder(to);
      return [...(existsSync(to) ? [[to, join(attic, name)]] : []), [from, to]];
    });
  checkFile(target);
  flush(staged);
  if (existsSync(target)) chmodSync(staged, statSync(target).mode);
  const done: string[][] = [];
  try {
    for (const [from, to] of [...moves, [staged, target]]) {
      renameSync(from, to);
      done.unshift([from, to]);
    }
  } catch (error) {
    for (const [from, to] of done) renameSync(to, from);
    throw error;
  }
}

/** `write` gets the file to write, beside which it may put others. A link is written through. */
export async function writeAtomically<Value>(
  path: string,
  write: (file: string, staging: string) => Promise<Value>,
): Promise<Value> {
  const target = existsSync(path) ? realpathSync(path) : resolve(path);
  const prefix = join(dirname(target), '.plenum-export-');
  let staging: string | undefined;
  try {
    checkFile(path);
    staging = mkdtempSync(prefix);
    const [fresh, attic] = [join(staging, 'new'), join(staging, 'old')];
    for (const folder of [fresh, attic]) mkdirSync(folder);
    const value = await write(join(fresh, basename(target)), staging);
    commit(join(fresh, basename(target)), target, attic);
    return value;
  } catch (error) {
    const problems = problemsOf(error, path);
    throw new InputError(
      ...problems.map((found) =>
        found.place.startsWith(prefix) ? { ...found, place: path } : found,
      ),
    );
  } finally {
    if (staging) rmSync(staging, { recursive: true, force: true });
  }
}
