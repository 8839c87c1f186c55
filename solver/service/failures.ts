// Errors, as the problems that a user is told of.
import { errorAt, InputError, type Problem } from '../case/problem.ts';
import { memberOf } from '../case/shape.ts';
import { OutOfMemory } from '../runtime/memory.ts';
import { formatGigabytes } from '../simulation/case-checks.ts';

const NO_ACCESS = [
  'Plenum may not use this file or its folder.',
  'Check the permissions, or choose another place.',
];
const NO_FOLDER = ['Part of the path is not a folder.', 'Check the path.'];
const DISK_FULL = ['The disk is full.', 'Free some space, or choose another disk.'];
const DAMAGED = ['The project file is damaged or cut short.', 'Restore it from a copy.'];

const causes = new Map([
  ['ENOENT', ['There is no such file or folder.', 'Check the path.']],
  ['ENOTDIR', NO_FOLDER],
  ['EEXIST', NO_FOLDER],
  ['EISDIR', ['This is a folder.', 'Name a file.']],
  ['ENAMETOOLONG', ['The name is too long.', 'Shorten it.']],
  ['EACCES', NO_ACCESS],
  ['EPERM', NO_ACCESS],
  ['EROFS', NO_ACCESS],
  ['ENOSPC', DISK_FULL],
  ['SQLITE_READONLY', NO_ACCESS],
  ['SQLITE_CANTOPEN', NO_ACCESS],
  ['SQLITE_FULL', DISK_FULL],
  ['SQLITE_CORRUPT', DAMAGED],
  ['SQLITE_NOTADB', DAMAGED],
  ['ZSTD_error', DAMAGED],
  [
    'SQLITE_IOERR',
    ['The project file cannot be read or written.', 'Check the disk and its free space.'],
  ],
  ['SQLITE_BUSY', ['Another program is writing the project.', 'Try again when it has finished.']],
]);

export const INTERNAL_FAULT = 'internal/fault';

/** `file` is the place to blame if the error names none. */
export function problemsOf(error: unknown, file = ''): Problem[] {
  if (error instanceof InputError) return error.problems;
  if (error instanceof OutOfMemory) {
    const message = `The mesh needs ${formatGigabytes(error.bytes)} of memory, more than a run may take here.`;
    return [errorAt(['mesh'], 'mesh/too-large', message, 'Use fewer cells or levels.')];
  }
  const [code, path] = [memberOf(error, 'code'), memberOf(error, 'path')];
  const cause =
    typeof code === 'string' ? causes.get(code.split('_').slice(0, 2).join('_')) : undefined;
  if (cause)
    return [errorAt(typeof path === 'string' ? path : file, 'file/unusable', cause[0], cause[1])];
  const message = `Plenum met a fault of its own: ${error instanceof Error ? error.message : String(error)}`;
  return [errorAt('', INTERNAL_FAULT, message, 'Please report it, with the case.')];
}
