import { spawn } from 'node:child_process';

export const hasDisplay = () =>
  ['darwin', 'win32'].includes(process.platform) ||
  Boolean(process.env.DISPLAY) ||
  Boolean(process.env.WAYLAND_DISPLAY);

/**
 * Starts Xvfb on a free display, whose name is for `DISPLAY`. Undefined without Xvfb.
 * @returns {Promise<{ name: string, stop: () => void } | undefined>}
 */
export function startVirtualDisplay() {
  const args = ['-displayfd', '1', '-screen', '0', '1600x1000x24', '-nolisten', 'tcp', '-noreset'];
  const server = spawn('Xvfb', args, { stdio: ['ignore', 'pipe', 'ignore'] });
  return new Promise((resolve) => {
    const fail = () => resolve(undefined);
    server.on('error', fail).on('exit', fail);
    server.stdout.once('data', (number) => {
      resolve({ name: `:${String(number).trim()}`, stop: () => server.kill() });
    });
  });
}
