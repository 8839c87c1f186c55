import { inRoot, readJson, root } from './checkout.js';
import { say } from './console.js';
import { inWorkFolder } from './parts.js';
import { withLock } from './lock.js';
import { step } from './processes.js';

/** @typedef {{ packages: Record<string, { version?: string, optional?: boolean } | undefined> }} Lock */

/**
 * Whether node_modules holds what the lock file asks for. Optional packages may be absent: most
 * are for other platforms.
 * @param {Lock | undefined} wanted
 * @param {Lock | undefined} installed npm's record, which it writes when an install is complete.
 */
export function satisfiesLock(wanted, installed) {
  if (!wanted || !installed) return false;
  return Object.entries(wanted.packages).every(([path, entry]) => {
    const found = installed.packages[path];
    return found ? found.version === entry?.version : path === '' || entry?.optional === true;
  });
}

/** @param {string} path */
const readLock = (path) => /** @type {Lock | undefined} */ (readJson(inRoot(path)));

const isInstalled = () =>
  satisfiesLock(readLock('package-lock.json'), readLock('node_modules/.package-lock.json'));

/** Each overrides what the environment or a calling npm (`-s`, `-g`, `--dry-run`) would pass on. */
const npmArguments = [
  'ci',
  '--include=dev',
  '--include=optional',
  '--global=false',
  '--location=project',
  '--dry-run=false',
  '--json=false',
  '--loglevel=error',
  '--no-audit',
  '--no-fund',
  // No dependency needs its install script, and our own would build more than was asked for.
  '--ignore-scripts',
];

/** Installs the dependencies unless they match the lock file already. */
export async function ensureInstalled() {
  if (isInstalled()) return;
  await withLock(inWorkFolder('install.lock'), async () => {
    if (isInstalled()) return;
    say('Installing dependencies…');
    const failure = 'The dependencies could not be installed. Check the network, and try again.';
    const { npm_execpath: npm, npm_node_execpath: node = process.execPath } = process.env;
    if (npm?.endsWith('npm-cli.js')) {
      await step(failure, node, [npm, ...npmArguments, '--prefix', root]);
    } else {
      await step(failure, 'npm', npmArguments, { shell: process.platform === 'win32' });
    }
  });
}
