// Electron's npm package holds no binary: it downloads one on first use.
import { spawn } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { inRoot } from './checkout.js';
import { say } from './console.js';
import { engineNode } from './engine-node.js';

/** A slow download may take as long as it likes. One that stands still for this long is given up. */
const STALL_MILLISECONDS = 20_000;

/** @param {string[]} parts */
const inPackage = (...parts) => inRoot('node_modules', 'electron', ...parts);

function downloadedBinary() {
  if (!existsSync(inPackage('path.txt'))) return undefined;
  const executable = inPackage('dist', readFileSync(inPackage('path.txt'), 'utf8'));
  return existsSync(executable) ? { folder: inPackage('dist'), executable } : undefined;
}

/** @param {string} folder */
function bytesIn(folder) {
  if (!existsSync(folder)) return 0;
  try {
    const files = readdirSync(folder, { recursive: true, encoding: 'utf8' });
    return files.reduce((sum, file) => sum + statSync(join(folder, file)).size, 0);
  } catch {
    // A file has moved while it was counted, which is progress too.
    return NaN;
  }
}

/**
 * Runs Electron's installer, with a temporary folder of its own in which to watch the download grow.
 * @returns {Promise<string>} Why it failed, if it did.
 */
function download() {
  const scratch = mkdtempSync(join(tmpdir(), 'plenum-electron-'));
  const installer = spawn(engineNode(), [inPackage('install.js')], {
    env: { ...process.env, TMPDIR: scratch, TEMP: scratch },
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  let messages = '';
  installer.stderr.on('data', (text) => (messages += String(text)));

  let progress = { size: 0, time: Date.now() };
  const watch = setInterval(() => {
    const size = bytesIn(scratch) + bytesIn(inPackage('dist'));
    if (size !== progress.size) progress = { size, time: Date.now() };
    if (Date.now() - progress.time > STALL_MILLISECONDS) installer.kill();
  }, 1000);

  return new Promise((resolve) => {
    installer.on('close', () => {
      clearInterval(watch);
      rmSync(scratch, { recursive: true, force: true });
      const error = /^\w*Error: (.*)/m.exec(messages)?.[1] ?? 'no reason given';
      resolve(installer.killed ? `nothing arrived for ${STALL_MILLISECONDS / 1000} s` : error);
    });
  });
}

/**
 * Electron's own binary, downloaded if need be, or why it cannot be had.
 * @returns {Promise<{ folder: string, executable: string } | { reason: string }>}
 */
export async function electronBinary() {
  const present = downloadedBinary();
  if (present) return present;
  say("Downloading Electron's binary…");
  const failure = await download();
  return (
    downloadedBinary() ?? { reason: `Electron's binary could not be downloaded (${failure}).` }
  );
}
