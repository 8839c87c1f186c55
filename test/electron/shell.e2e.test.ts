// The packaged shell, through `window.plenum`. What the page makes of it is tested in test/ui.
import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect } from 'vitest';
import { copiedExecutable, launchApp, scratch, test } from '../ui/packaged-app.ts';

declare const plenum: any;

async function launch(args?: string[], cwd?: string) {
  const launched = await launchApp(args, cwd);
  const { app, page } = launched;
  const call = (channel: string, request = {}) =>
    page.evaluate(([channel, request]) => plenum.call(channel, request), [channel, request]);
  const enginePid = () =>
    Number(execFileSync('pgrep', ['-P', String(app.process().pid), '-f', 'engine-process']));
  return { ...launched, call, enginePid };
}

test('the page gets the Desktop interface and nothing of Node', async () => {
  const { page, call } = await launch();
  expect(await page.evaluate(() => Object.keys(plenum).sort().join(' '))).toBe(
    'call chooseFile closeWindow onCommand onEngineRestart onEvent pathOf setUnsaved showFile',
  );
  expect(await page.evaluate('[typeof require, typeof process]')).toEqual([
    'undefined',
    'undefined',
  ]);
  expect(await page.evaluate(() => plenum.pathOf(new File([], 'made up.csv')))).toBe('');
  expect((await call('templates:list')).ok).toBe(true);
  expect((await call('no:such-channel')).ok).toBe(false);
});

test('the page cannot leave, open a window or gain a permission', async () => {
  const { app, page } = await launch();
  expect(await page.evaluate(() => window.open('app://plenum/') === null)).toBe(true);
  expect(await page.evaluate(() => Notification.requestPermission())).toBe('denied');
  await page.evaluate(() => location.assign('app://plenum/elsewhere'));
  await page.waitForTimeout(500);
  expect(app.windows().map((window) => window.url())).toEqual(['app://plenum/']);
});

test('a project named on the command line opens, and is one file after quitting', async () => {
  const folder = scratch();
  const engine = join(dirname(copiedExecutable()), 'resources', 'plenum');
  const cli = [join(engine, 'dist', 'engine', 'cli.js')];
  for (const args of [
    ['run', 'shock-tube', '--out', 'tube.plenum'],
    ['export', 'tube.plenum', '--to', 'tube.png'],
  ]) {
    execFileSync(join(engine, 'bin', 'node'), [...cli, ...args], { cwd: folder, stdio: 'pipe' });
  }

  const { page, call, enginePid, exited } = await launch(['tube.plenum'], folder);
  expect((await call('project:current')).value.path).toBe(join(folder, 'tube.plenum'));
  const pid = enginePid();
  await page.evaluate(() => void setTimeout(plenum.closeWindow));
  expect(await exited).toEqual([0, null]);
  expect(() => process.kill(pid, 0)).toThrow('ESRCH');
  expect(readdirSync(folder).sort()).toEqual(['tube.plenum', 'tube.png']);
});

test('the window outlives a killed engine', async () => {
  const { page, call, enginePid } = await launch();
  await page.evaluate('plenum.onEngineRestart(() => (window.hasRestarted = true))');
  process.kill(enginePid(), 'SIGKILL');
  await page.waitForFunction(() => 'hasRestarted' in window);
  expect(await call('project:current')).toEqual({ ok: true, value: null });
});

test('menus send commands, and so does closing with unsaved work', async () => {
  const { page, call, inMain } = await launch();
  await page.evaluate('window.commands = []; plenum.onCommand((name) => commands.push(name))');
  await inMain(({ Menu }) => void Menu.getApplicationMenu().getMenuItemById('undo').click());
  // The real page would answer `close` at once, as it has nothing to save.
  await inMain(({ ipcMain }) => void ipcMain.removeAllListeners('plenum:close-window'));
  await page.evaluate(() => plenum.setUnsaved(true));
  await call('project:current');
  await inMain(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].close());
  await expect
    .poll(() => page.evaluate('commands'), { timeout: 10_000 })
    .toEqual(['undo', 'close']);
});

test('a name typed without its extension gets one', async () => {
  const { page, inMain } = await launch();
  await inMain(({ dialog }) => {
    dialog.showSaveDialog = async () => ({ canceled: false, filePath: '/none/motor v1.2' });
  });
  const filters = [{ name: 'Project', extensions: ['plenum'] }];
  const request = { action: 'save', title: 'Save', filters };
  expect(await page.evaluate((request) => plenum.chooseFile(request), request)).toBe(
    '/none/motor v1.2.plenum',
  );
});
