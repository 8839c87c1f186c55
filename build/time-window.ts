// node build/time-window.ts [CHROMIUM]  Times the window on large results, and finds its longest pause.
import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { chromium, type Browser } from 'playwright-core';
import { inScratchFolder, timed } from '../solver/bench/timing.ts';
import { inRoot } from './setup/checkout.js';
import { ensureBuilt } from './setup/parts.js';

const CLI = inRoot('dist', 'engine', 'cli.js');
const SWITCHES = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--enable-unsafe-swiftshader',
];
const MESHES = [
  [2, 320],
  [2, 1012],
  [3, 48],
  [3, 104],
];

/** Runs in the page. A task is the longest that a click or a key has to wait. */
const WATCH = `globalThis.longest = 0;
  new PerformanceObserver((list) => {
    for (const { duration } of list.getEntries()) longest = Math.max(longest, duration);
  }).observe({ type: 'longtask' });`;

async function timeOn(browser: Browser, folder: string, path: string) {
  const server = spawn(process.execPath, [CLI, 'serve', path], {
    env: { ...process.env, PLENUM_HOME: folder },
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  try {
    for await (const url of createInterface(server.stdout)) {
      await page.goto(url);
      break;
    }
    await page.getByLabel('Legend').waitFor();
    await page.screenshot();
    await page.evaluate(WATCH);
    const start = performance.now();
    await page.getByLabel('Field', { exact: true }).selectOption('pressure');
    await page.getByLabel('Legend').getByText('Pressure').waitFor();
    await page.screenshot();
    const seconds = (performance.now() - start) / 1000;
    await page.getByRole('application').hover();
    await page.mouse.wheel(0, -1200);
    await page.waitForTimeout(1500);
    return { seconds, longestPause: (await page.evaluate<number>('longest')) / 1000 };
  } finally {
    await page.close();
    server.kill();
  }
}

await ensureBuilt(['engine', 'renderer']);
const browser = await chromium.launch({ executablePath: process.argv.at(2), args: SWITCHES });
await inScratchFolder(async (folder) => {
  for (const [dimensions, cells] of MESHES) {
    const path = `${folder}/${dimensions}-${cells}.plenum`;
    const settings = Object.entries({ dimensions, cells, levels: 0, endTime: 0.5 / cells });
    await timed(process.execPath, [
      CLI,
      'run',
      'blast',
      `--out=${path}`,
      ...settings.map(([name, value]) => `--set=${name}=${value}`),
    ]);
    console.log({
      dimensions,
      cells: cells ** dimensions,
      ...(await timeOn(browser, folder, path)),
    });
  }
}).finally(() => browser.close());
