import { spawn } from 'node:child_process';
import { constants } from 'node:os';
import { root } from './checkout.js';
import { SetupError } from './console.js';

/** @typedef {import('node:child_process').SpawnOptions} SpawnOptions */
/** @typedef {{ status: number | null, signal: NodeJS.Signals | null }} Ending */

/** @type {NodeJS.Signals[]} */
const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];

let hasSeenStopSignal = false;

/** Whether a stop was asked for. A program that stops in good order does not show it by its status. */
export const wasStopped = () => hasSeenStopSignal;

/**
 * Runs a program on this terminal, and passes on the signals that ask for a stop.
 * @param {string} program
 * @param {string[]} args
 * @param {SpawnOptions} [options]
 * @returns {Promise<Ending>}
 */
export function run(program, args, options) {
  const child = spawn(program, args, { stdio: 'inherit', ...options });
  /** @param {NodeJS.Signals} signal */
  const forward = (signal) => {
    hasSeenStopSignal = true;
    // Windows sends Ctrl+C to the child itself, and has no signal but a hard kill.
    if (process.platform !== 'win32') child.kill(signal);
  };
  for (const signal of STOP_SIGNALS) process.on(signal, forward);
  /** @type {Promise<Ending>} */
  const ending = new Promise((resolve, reject) => {
    child.on('error', (error) => {
      reject(new SetupError(`${program} could not be started: ${error.message}`));
    });
    child.on('exit', (status, signal) => {
      resolve({ status, signal });
    });
  });
  return ending.finally(() => {
    for (const signal of STOP_SIGNALS) process.off(signal, forward);
  });
}

/**
 * Ends this process the way another has ended.
 * @param {Ending} ending
 * @returns {never}
 */
export function endLike({ status, signal }) {
  if (signal) process.kill(process.pid, signal);
  process.exit(signal ? 128 + constants.signals[signal] : status);
}

/**
 * Runs a step of the set-up in the checkout, with all its output on standard error.
 * @param {string} failure What to say if it fails.
 * @param {string} program
 * @param {string[]} args
 * @param {SpawnOptions} [options]
 */
export async function step(failure, program, args, options) {
  const ending = await run(program, args, { cwd: root, stdio: ['ignore', 2, 2], ...options });
  if (ending.signal && STOP_SIGNALS.includes(ending.signal)) endLike(ending);
  if (ending.status !== 0) throw new SetupError(failure);
}

/**
 * npm passes a signal to the shell that runs its script, and some shells die of it without passing
 * it on. This stops the script once its shell has gone.
 */
export function stopWithShell() {
  const shell = process.ppid;
  const watch = setInterval(() => {
    if (process.ppid === shell) return;
    clearInterval(watch);
    process.kill(process.pid, 'SIGTERM');
  }, 250).unref();
}
