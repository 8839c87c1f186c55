import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';

function findRoot(folder: string): string {
  if (existsSync(join(folder, 'resources', 'templates'))) return folder;
  if (dirname(folder) === folder) throw new Error('Plenum cannot find its resources folder.');
  return findRoot(dirname(folder));
}

/** The folder that holds dist/ and resources/, from the source tree and from a bundle alike. */
export const installationRoot = findRoot(import.meta.dirname);

export const resourcePath = (...parts: string[]) => join(installationRoot, 'resources', ...parts);

/** The bundle of a program that runs in a thread or process of its own. */
export const entryPoint = (name: string) => join(installationRoot, 'dist', 'engine', `${name}.js`);
