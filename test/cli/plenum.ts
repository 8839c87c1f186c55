// Runs the built command line as a user would, in a folder of its own and with no display.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll } from 'vitest';
import { entryPoint } from '../../solver/runtime/installation.ts';
import { scratchFolders } from '../build/scratch.ts';

export const QUICK_TUBE = ['shock-tube', '--set=cells=100', '--set=levels=0', '--threads=1'];
export const COARSE = ['--set=cells=24', '--set=levels=0', '--threads=1'];

/** Returns a maker of terminals. What they started is ended after the file's tests. */
export function terminals() {
  const newFolder = scratchFolders();
  const children: ReturnType<typeof spawn>[] = [];
  afterAll(() => children.forEach((child) => child.kill('SIGKILL')));

  return (variables = {}) => {
    const folder = newFolder();
    const env: NodeJS.ProcessEnv = { ...process.env, PLENUM_HOME: newFolder(), ...variables };
    delete env.DISPLAY;
    delete env.WAYLAND_DISPLAY;

    function start(...args: string[]) {
      const child = spawn(process.execPath, [entryPoint('cli'), ...args], { cwd: folder, env });
      children.push(child);
      const output = { stdout: '', stderr: '' };
      child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text));
      child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text));
      const ended = once(child, 'close').then(([status]) => ({
        ...output,
        status,
        json: args.includes('--json') && output.stdout ? JSON.parse(output.stdout) : undefined,
      }));
      /** Resolves once the command has said this on standard error. */
      const said = (pattern: RegExp) =>
        new Promise<void>((resolve, reject) => {
          const look = () => pattern.test(output.stderr) && resolve();
          child.stderr.on('data', look);
          look();
          ended.then(() => reject(new Error(`It ended first: ${output.stderr}`)), reject);
        });
      return { child, output, ended, said };
    }

    const path = (name: string) => join(folder, name);
    return {
      path,
      start,
      plenum: (...args: string[]) => start(...args).ended,
      files: () => readdirSync(folder).sort(),
      read: (name: string) => readFileSync(path(name)),
      write: (name: string, content: string | Uint8Array) => writeFileSync(path(name), content),
    };
  };
}

/** The solver that a command or this test has started. Linux only. */
export function solverOf(parent: number): number {
  const children = readFileSync(`/proc/${parent}/task/${parent}/children`, 'utf8').match(/\d+/g);
  const solver = children?.find((id) =>
    readFileSync(`/proc/${id}/cmdline`, 'utf8').includes('solver-process'),
  );
  if (!solver) throw new Error('No solver is running.');
  return Number(solver);
}
