import { existsSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { inRoot, typedFolder } from '../setup/checkout.js';
import { say } from '../setup/console.js';
import { electronBinary } from '../setup/electron-binary.js';
import { engineNode } from '../setup/engine-node.js';
import { withLock } from '../setup/lock.js';
import { ensureBuilt, inWorkFolder, parts, stampPath } from '../setup/parts.js';
import { step } from '../setup/processes.js';
import { isFresh, readStamp, writeStamp } from '../setup/stamps.js';

/** @returns {Promise<{ folder: string } | { reason: string }>} */
async function electronRuntime() {
  if (!process.env.ELECTRON_RUNTIME) return electronBinary();
  const folder = resolve(typedFolder, process.env.ELECTRON_RUNTIME);
  return existsSync(join(folder, 'version'))
    ? { folder }
    : { reason: `ELECTRON_RUNTIME names ${folder}, which holds no Electron runtime.` };
}

/** Where electron-builder puts the program, for the platform that it runs on. */
function executablePath() {
  const arch = process.arch === 'x64' ? '' : `-${process.arch}`;
  if (process.platform === 'darwin') {
    return inRoot('release', `mac${arch}`, 'Plenum.app', 'Contents', 'MacOS', 'Plenum');
  }
  return process.platform === 'win32'
    ? inRoot('release', `win${arch}-unpacked`, 'Plenum.exe')
    : inRoot('release', `linux${arch}-unpacked`, 'plenum');
}

/**
 * A folder and all that is in it.
 * @param {string} folder
 */
const treeOf = (folder) => [
  folder,
  ...readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((path) => join(folder, path)),
];

/**
 * The executable of the desktop app, packaged first if it is stale; or why there can be none.
 * The runtime is the folder that ELECTRON_RUNTIME names, or else Electron's own download.
 * @returns {Promise<{ executable: string } | { reason: string }>}
 */
export async function packagedApp() {
  const runtime = await electronRuntime();
  if ('reason' in runtime) return runtime;
  await ensureBuilt(parts);

  const executable = executablePath();
  const runtimeVersion = join(runtime.folder, 'version');
  await withLock(inWorkFolder('release.lock'), async () => {
    const stamp = readStamp(inWorkFolder('release.json'));
    if (isFresh(stamp) && stamp?.inputs.includes(runtimeVersion)) return;
    say('Packaging the app into release/…');
    const startedAt = Date.now();
    const inputs = [runtimeVersion, inRoot('package.json'), ...parts.map(stampPath)].concat(
      treeOf(inRoot('resources')),
      treeOf(inRoot('build', 'packaging')),
    );
    const packer = inRoot('build', 'packaging', 'pack.ts');
    await step('The app could not be packaged.', engineNode(), [packer, runtime.folder]);
    writeStamp(inWorkFolder('release.json'), { startedAt, inputs, outputs: [executable] });
  });
  return { executable };
}
