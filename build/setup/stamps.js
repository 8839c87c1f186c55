import { mkdirSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { readJson, root } from './checkout.js';

/**
 * What a build read and wrote. Paths are absolute, or relative to the checkout.
 * @typedef {{ startedAt: number, inputs: string[], outputs: string[] }} Stamp
 */

/** @param {string} path */
export const readStamp = (path) => /** @type {Stamp | undefined} */ (readJson(path));

/**
 * @param {string} path
 * @param {Stamp} stamp
 */
export function writeStamp(path, stamp) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(`${path}.new`, JSON.stringify(stamp));
  renameSync(`${path}.new`, path);
}

/** @param {string} path */
const statusOf = (path) => statSync(resolve(root, path), { throwIfNoEntry: false });

/**
 * Whether all outputs exist and no input has changed since the build began. It goes by the time of
 * the last status change, which moves even when a file is restored with its old date.
 * @param {Stamp | undefined} stamp
 */
export const isFresh = (stamp) =>
  stamp !== undefined &&
  stamp.outputs.every(statusOf) &&
  stamp.inputs.every((path) => (statusOf(path)?.ctimeMs ?? Infinity) < stamp.startedAt);
