// Replaces a folder of bundles while programs may be running from it.
import { mkdirSync, readdirSync, renameSync, rmSync, statSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';

/** A running program may still import a chunk of the build it started from. */
const GRACE_MILLISECONDS = 60 * 60 * 1000;

/** Relative to the folder. */
export const filesIn = (folder: string) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)));

/** Moves the staged files into the folder, and returns their new paths. */
export function publish(staging: string, folder: string, previousOutputs: string[]): string[] {
  // Entries lie at the top and go last, so that none ever names a chunk that is not there yet.
  const isEntry = (file: string) => Number(dirname(file) === '.');
  const files = filesIn(staging).sort((one, other) => isEntry(one) - isEntry(other));
  for (const file of files) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    renameSync(join(staging, file), join(folder, file));
  }
  rmSync(staging, { recursive: true });

  for (const path of filesIn(folder).map((file) => join(folder, file))) {
    const isOld = Date.now() - statSync(path).mtimeMs > GRACE_MILLISECONDS;
    if (isOld && !previousOutputs.includes(path)) rmSync(path);
  }
  return files.map((file) => join(folder, file));
}
