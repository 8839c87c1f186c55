// What goes into the desktop app: the shell in the asar archive, and all else beside it.
import { cpSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { nativeModules } from '../bundling/recipes.ts';
import { inRoot, readJson, root } from '../setup/checkout.js';
import { engineNode, nodeFileName } from '../setup/engine-node.js';
import { outputsOf } from '../setup/parts.js';

interface Manifest {
  dependencies?: Record<string, string>;
  optionalDependencies?: Record<string, string>;
  [key: string]: unknown;
}

const manifestOf = (folder: string) => readJson(inRoot(folder, 'package.json')) as Manifest;

function writeManifest(folder: string, keys: string[]) {
  const entries = Object.entries(manifestOf('.')).filter(([key]) => keys.includes(key));
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), JSON.stringify(Object.fromEntries(entries), null, 2));
}

/** The folders of these packages and of all that they need, as far as this platform has them. */
function packageFolders(names: string[]): string[] {
  return names
    .map((name) => join('node_modules', name))
    .filter((folder) => existsSync(inRoot(folder, 'package.json')))
    .flatMap((folder) => {
      const { dependencies, optionalDependencies } = manifestOf(folder);
      const needs = Object.keys({ ...dependencies, ...optionalDependencies });
      return [folder, ...packageFolders(needs)];
    });
}

/** better-sqlite3 brings SQLite's source, and it and Dawn bring a binary for every platform. */
function isNeeded(path: string) {
  if (/^node_modules.better-sqlite3.(deps|src)$/.test(relative(root, path))) return false;
  const dawn = /^node_modules.webgpu.dist.([\w-]+)$/.exec(relative(root, path))?.[1];
  if (dawn)
    return [process.arch, 'universal'].some((arch) => dawn === `${process.platform}-${arch}`);
  const isPrebuilt = basename(dirname(path)) === 'prebuilds';
  return !isPrebuilt || basename(path) === `${process.platform}-${process.arch}.node`;
}

function copyInto(folder: string, paths: string[]) {
  for (const path of paths) {
    cpSync(inRoot(path), join(folder, path), { recursive: true, filter: isNeeded });
  }
}

/** What electron-builder makes the archive of. It is all bundled, so it names no dependencies. */
export function stageShell(folder: string): void {
  writeManifest(folder, ['name', 'productName', 'version', 'description', 'author', 'main']);
  copyInto(folder, outputsOf('electron'));
}

/** Laid out as a checkout, so that the engine finds its files as it does there. */
export function copyEngine(folder: string): void {
  writeManifest(folder, ['name', 'version', 'license', 'type']);
  copyInto(folder, [
    'LICENSE',
    'resources',
    ...outputsOf('engine'),
    ...outputsOf('renderer'),
    ...packageFolders(nativeModules),
  ]);
  const node = engineNode();
  cpSync(node, join(folder, 'bin', nodeFileName), { dereference: true });
  const nodeLicence = join(dirname(node), '..', 'LICENSE');
  if (existsSync(nodeLicence)) cpSync(nodeLicence, join(folder, 'bin', 'LICENSE.node.txt'));
}
