// To install from a git URL, npm runs a second `npm install` in a temporary clone. Under `-g` that
// one is global too: it replaces the folder that the first is filling with a link to the clone,
// which is then deleted. These two steps give the first npm its folder back.
import { copyFileSync, existsSync, mkdirSync, realpathSync, rmSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import { inRoot, root } from './checkout.js';
import { cleanInstall } from './dependencies.js';

/** Turns such a link into an empty folder and returns it. Undefined in any other install. */
export function reclaimGlobalFolder() {
  // npm sets the first of these for the second install only, so the link of `npm link` stays.
  const { _PACOTE_NO_PREPARE_: gitUrls, npm_config_global_prefix: prefix } = process.env;
  if (!gitUrls || !prefix) return undefined;
  const folder = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', 'plenum');
  if (!existsSync(folder) || realpathSync(folder) !== realpathSync(root)) return undefined;
  unlinkSync(folder);
  mkdirSync(folder, { recursive: true });
  return folder;
}

/**
 * Puts back the dependencies that went with the replaced folder.
 * @param {string} folder
 */
export async function refillGlobalFolder(folder) {
  const manifests = ['package.json', 'package-lock.json'];
  for (const file of manifests) copyFileSync(inRoot(file), join(folder, file));
  await cleanInstall(folder, '--omit=dev');
  for (const file of manifests) rmSync(join(folder, file));
}
