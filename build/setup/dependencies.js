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
const npmSettings = [
  '--include=optional',
  '--global=false',
  '--location=project',
  '--force=false',
  '--dry-run=false',
  '--json=false',
  '--loglevel=error',
  '--no-audit',
  '--no-fund',
  // No dependency needs its install script, and our own would build more than was asked for.
  '--ignore-scripts',
];

/**
 * Runs `npm ci`, with the npm that has started this script if one has.
 * @param {string} folder
 * @param {'--include=dev' | '--omit=dev'} scope
 */
export function cleanInstall(folder, scope) {
  const failure = 'The dependencies could not be installed. Check the network, and try again.';
  const args = ['ci', scope, ...npmSettings];
  const { npm_execpath: npm, npm_node_execpath: node = process.execPath } = process.env;
  return npm?.endsWith('npm-cli.js')
    ? step(failure, node, [npm, ...args, '--prefix', folder])
    : step(failure, 'npm', args, { cwd: folder, shell: process.platform === 'win32' });
}

/** Installs the dependencies unless they match the lock file already. */
export async function ensureInstalled() {
  if (isInstalled()) return;
  await withLock(inWorkFolder('install.lock'), async () => {
    if (isInstalled()) return;
    say('Installing dependencies…');
    await cleanInstall(root, '--include=dev');
  });
}
