import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { SetupError } from './console.js';

const ENGINE_MAJOR = 24;

export const nodeFileName = process.platform === 'win32' ? 'node.exe' : 'node';

/** The folder of the optional dependency that holds Node for this platform, if it is installed. */
export function nodePackageFolder() {
  const system = process.platform === 'win32' ? 'win' : process.platform;
  const platform = `${system}-${process.arch}`;
  const name = platform === 'darwin-arm64' ? `node-bin-${platform}` : `node-${platform}`;
  try {
    return dirname(createRequire(import.meta.url).resolve(`${name}/package.json`));
  } catch {
    return undefined;
  }
}

/** The Node binary that runs the engine and the build tools. */
export function engineNode() {
  const folder = nodePackageFolder();
  const binary = folder && join(folder, 'bin', nodeFileName);
  if (binary && existsSync(binary)) return binary;
  if (parseInt(process.versions.node) >= ENGINE_MAJOR) return process.execPath;
  throw new SetupError(
    `Plenum's engine needs Node ${ENGINE_MAJOR}. This is Node ${process.versions.node}, and the ` +
      `optional dependency that brings Node for ${process.platform} on ${process.arch} is not ` +
      `installed. Install again with "--include=optional", or use Node ${ENGINE_MAJOR} or later.`,
  );
}
