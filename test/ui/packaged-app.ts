// The app as electron-builder packages it.
import { once } from 'node:events';
import { cpSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { _electron } from 'playwright-core';
import { onTestFinished } from 'vitest';
import { packagedApp } from '../../build/packaging/packaged-app.js';
import { hasDisplay } from '../../build/setup/display.js';
import { scratchFolders } from '../build/scratch.ts';
import { testNeeding } from './prerequisites.ts';

async function findApp() {
  if (process.platform !== 'linux') return { reason: 'These tests are written for Linux.' };
  if (!hasDisplay()) return { reason: 'There is no display. Install Xvfb.' };
  const app = await packagedApp();
  return 'reason' in app ? { reason: `${app.reason} ELECTRON_RUNTIME may name another.` } : app;
}

const found = await findApp();
export const test = testNeeding(found, 'the packaged app');
export const scratch = scratchFolders();

/** A virtual display has no graphics card. */
const SOFTWARE_RENDERING = ['--use-gl=angle', '--use-angle=swiftshader', '--ignore-gpu-blocklist'];

let copy: string | undefined;

/** Away from the checkout, where it could find what it has failed to bring. */
export function copiedExecutable() {
  const { executable } = found as { executable: string };
  if (!copy) cpSync(dirname(executable), (copy = scratch()), { recursive: true });
  return join(copy, basename(executable));
}

export async function launchApp(args: string[] = [], cwd = scratch()) {
  const app = await _electron.launch({
    executablePath: copiedExecutable(),
    args: [`--user-data-dir=${scratch()}`, ...SOFTWARE_RENDERING, ...args],
    cwd,
    env: { ...process.env, PLENUM_HOME: scratch() },
  });
  const main = app.process();
  const exited = once(main, 'exit');
  onTestFinished(async () => {
    main.kill('SIGKILL');
    await exited;
  });
  const page = await app.firstWindow();
  await page.waitForFunction(() => 'plenum' in window && document.readyState === 'complete');
  /** Electron 25 does not hand its module to `evaluate`. */
  const inMain = (work: (electron: any, value: any) => unknown, value?: unknown) =>
    app.evaluate(`(${work})(process.mainModule.require('electron'), ${JSON.stringify(value)})`);
  return { app, page, inMain, exited };
}
