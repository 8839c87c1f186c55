import { readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { inRoot } from './checkout.js';
import { say } from './console.js';
import { engineNode } from './engine-node.js';
import { withLock } from './lock.js';
import { step } from './processes.js';
import { isFresh, readStamp } from './stamps.js';

/** Each is built into the folder of its name in dist/. */
export const parts = /** @type {const} */ (['engine', 'renderer', 'electron']);
/** @typedef {typeof parts[number]} Part */

/**
 * @param {string} name
 * @returns {name is Part}
 */
export const isPart = (name) => parts.some((part) => part === name);

/**
 * Where the build keeps its stamps, locks and unfinished output.
 * @param {string} name
 */
export const inWorkFolder = (name) => inRoot('dist', '.build', name);

/** @param {Part} part */
export const stampPath = (part) => inWorkFolder(`${part}.json`);

/**
 * Builds those parts that are stale. Several processes may call this at once.
 * @param {readonly Part[]} wanted
 */
export async function ensureBuilt(wanted) {
  for (const part of wanted) {
    const isBuilt = () => isFresh(readStamp(stampPath(part)));
    if (isBuilt()) continue;
    await withLock(inWorkFolder(`${part}.lock`), async () => {
      if (isBuilt()) return;
      say(`Building dist/${part}…`);
      const bundler = inRoot('build', 'bundling', 'bundle.ts');
      await step(`dist/${part} could not be built.`, engineNode(), [bundler, part]);
    });
  }
}

/**
 * The files of a part's latest build, relative to the checkout.
 * @param {Part} part
 */
export const outputsOf = (part) => readStamp(stampPath(part))?.outputs ?? [];

/**
 * Removes the chunks of earlier builds, which stay a while for programs that still run from them.
 * @param {Part} part
 */
export function removeLeftovers(part) {
  const outputs = outputsOf(part);
  for (const file of readdirSync(inRoot('dist', part), { recursive: true, encoding: 'utf8' })) {
    const path = join('dist', part, file);
    if (!outputs.includes(path) && statSync(inRoot(path)).isFile()) rmSync(inRoot(path));
  }
}
