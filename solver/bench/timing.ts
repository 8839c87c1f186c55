import { execFile, type ExecFileOptions } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { entryPoint } from '../runtime/installation.ts';

/** Runs a program to its end. `seconds` is by the wall clock, from its start to its exit. */
export async function timed(program: string, options: string[], settings: ExecFileOptions = {}) {
  const start = performance.now();
  const { stdout } = await promisify(execFile)(program, options, {
    ...settings,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  return { stdout, seconds: (performance.now() - start) / 1000 };
}

export async function inScratchFolder<Value>(
  use: (folder: string) => Promise<Value>,
): Promise<Value> {
  const folder = mkdtempSync(join(tmpdir(), 'plenum-bench-'));
  try {
    return await use(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

interface RunOutput {
  cells: number;
  levels: number;
  steps: number;
  solveSeconds: number;
  peakMemory: number;
}

/** The whole of `plenum run`, with its start-up and its project file. Rejects unless it succeeds. */
export const timeTemplate = (template: string, threads: number, ...settings: string[]) =>
  inScratchFolder(async (cwd) => {
    const options = [
      'run',
      template,
      '--json',
      '--threads',
      String(threads),
      ...settings.flatMap((text) => ['--set', text]),
    ];
    const { stdout, seconds } = await timed(process.execPath, [entryPoint('cli'), ...options], {
      cwd,
    });
    return { ...(JSON.parse(stdout) as RunOutput), seconds };
  });
