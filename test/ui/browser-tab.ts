// The interface in Chromium, against `plenum serve`.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { createInterface } from 'node:readline';
import { chromium, type Browser } from 'playwright-core';
import { afterAll, onTestFinished } from 'vitest';
import { inRoot } from '../../build/setup/checkout.js';
import { scratchFolders } from '../build/scratch.ts';
import { testNeeding } from './prerequisites.ts';
import { Workbench } from './workbench.ts';

const BROWSER_NAMES = ['chromium', 'chromium-browser', 'google-chrome'];
const SWITCHES = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--use-angle=swiftshader',
  '--enable-unsafe-swiftshader',
];

function findChromium() {
  const { CHROMIUM, PATH = '' } = process.env;
  const onPath = PATH.split(delimiter).flatMap((folder) =>
    BROWSER_NAMES.map((name) => join(folder, name)),
  );
  const executable = (CHROMIUM ? [CHROMIUM] : [...onPath, chromium.executablePath()]).find(
    existsSync,
  );
  const reason =
    'There is no Chromium. Install it with "apt-get install chromium" or ' +
    '"npx playwright-core install chromium", or set CHROMIUM to its executable.';
  return executable ? { executable } : { reason };
}

const found = findChromium();
export const test = testNeeding(found, 'the interface in a browser');

const scratch = scratchFolders();
let browser: Browser | undefined;
afterAll(() => browser?.close());

async function serve(home: string) {
  const server = spawn(process.execPath, [inRoot('dist', 'engine', 'cli.js'), 'serve'], {
    env: { ...process.env, PLENUM_HOME: home },
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const exited = once(server, 'exit');
  onTestFinished(async () => {
    server.kill();
    await exited;
  });
  for await (const url of createInterface(server.stdout)) return { url, pid: server.pid };
  throw new Error('plenum serve ended without printing its address.');
}

/** A fresh engine and a fresh tab, on the start screen. */
export async function openTab() {
  const { url, pid } = await serve(scratch());
  // Headless, and so on no display that Electron has used.
  browser ??= await chromium.launch({ executablePath: found.executable, args: SWITCHES });
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  onTestFinished(() => page.close());

  const workbench = new Workbench(page, scratch(), async (path, openDialog) => {
    await openDialog();
    const dialog = page.getByRole('dialog');
    await dialog.getByLabel('File name').fill(path);
    await dialog.getByRole('button', { name: /^(Open|Save)$/ }).click();
    await dialog.waitFor({ state: 'detached' });
  });
  await page.goto(url);
  return Object.assign(workbench, { enginePid: pid });
}
