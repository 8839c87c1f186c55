// Runs commands as a user's shell would: on the system's Node, outside any npm script.
import { spawn } from 'node:child_process';
import { delimiter } from 'node:path';
import { onTestFinished, vi } from 'vitest';

const setByTheTestRun =
  /^(npm_(lifecycle|package|command|execpath|node_execpath|config_(local_prefix|loglevel))|(INIT_CWD|NODE|NODE_ENV|ELECTRON_RUNTIME|(WAYLAND_)?DISPLAY)$|VITEST)/;

export const userPath = (process.env.PATH ?? '')
  .split(delimiter)
  .filter((folder) => !folder.includes('node_modules'))
  .join(delimiter);

const userEnvironment = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !setByTheTestRun.test(name)),
  ),
  PATH: userPath,
  npm_config_prefer_offline: 'true',
};

export function start(cwd: string, [program, ...args]: string[], env = {}) {
  const child = spawn(program, args, {
    cwd,
    env: { ...userEnvironment, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
    detached: true,
  });
  const output = { stdout: '', stderr: '' };
  child.stdout.on('data', (text) => (output.stdout += text));
  child.stderr.on('data', (text) => (output.stderr += text));

  let isRunning = true;
  // The pipes close only when every process that has inherited them has ended.
  const ended = new Promise<typeof output & { status: number | null }>((resolve, reject) => {
    child.on('error', reject).on('close', (status) => resolve({ ...output, status }));
  }).finally(() => (isRunning = false));
  /** As a terminal does, it signals the whole process group. */
  const signalAll = (signal: string) => isRunning && process.kill(-child.pid!, signal);
  onTestFinished(() => void signalAll('SIGKILL'));

  const servedAddress = () =>
    vi.waitFor(() => {
      const address = /http:\S+/.exec(output.stdout)?.[0];
      if (!address) throw new Error(`No address was printed.\n${output.stderr}`);
      return address;
    }, 90_000);

  return { child, output, ended, servedAddress, pressControlC: () => signalAll('SIGINT') };
}

export async function succeed(cwd: string, command: string[], env = {}) {
  const result = await start(cwd, command, env).ended;
  if (result.status !== 0) {
    throw new Error(`${command.join(' ')} exited with ${result.status}.\n${result.stderr}`);
  }
  return result;
}
