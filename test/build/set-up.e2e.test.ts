// From a fresh copy of the source to a result, by each way of getting Plenum. The tests share one
// copy and go in order: the first finds nothing installed.
import { cpSync, existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { delimiter, join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, test, vi } from 'vitest';
import { root } from '../../build/setup/checkout.js';
import { scratchFolders } from './scratch.ts';
import { start, succeed, userPath } from './user-shell.ts';

const scratch = scratchFolders();
const plenumScript = ['npm', 'run', '-s', 'plenum', '--'];
const isLinux = process.platform === 'linux';

function copyOfSource() {
  const generated = ['.git', 'node_modules', 'dist', 'release', 'output', 'test-results'];
  const copy = scratch();
  cpSync(root, copy, {
    recursive: true,
    filter: (path) => !generated.includes(relative(root, path)),
  });
  return copy;
}

async function expectPageAt(address: string) {
  expect(await (await fetch(address)).text()).toMatch(/<script[^>]+assets\//);
}

async function expectWorkingCommand(plenum: string) {
  const [folder, env] = [scratch(), { PLENUM_HOME: scratch() }];
  const run = [plenum, 'run', 'solid-motor', '--out', 'motor.plenum', '--json'];
  expect(JSON.parse((await succeed(folder, run, env)).stdout).status).toBe('converged');
  await succeed(folder, [plenum, 'export', 'motor.plenum', '--to', 'motor.png'], env);
  expect((await start(folder, [plenum, 'run', 'no-such-template'], env).ended).status).toBe(2);

  const server = start(folder, [plenum, 'serve', 'motor.plenum'], env);
  await expectPageAt(await server.servedAddress());
  // The command may be a launcher. Even if that is killed outright, nothing may stay behind.
  server.child.kill('SIGKILL');
  await server.ended;
}

describe.skipIf(process.platform === 'win32')('a fresh checkout', () => {
  let checkout: string;
  beforeAll(() => void (checkout = copyOfSource()));

  test('npm run plenum installs, builds only the engine, and prints only its JSON', async () => {
    const env = { NODE_ENV: 'production' };
    const { stdout } = await succeed(checkout, [...plenumScript, 'templates', '--json'], env);
    expect(JSON.stringify(JSON.parse(stdout))).toContain('solid-motor');
    expect(existsSync(join(checkout, 'dist', 'renderer'))).toBe(false);
  });

  test('paths start where the user typed, and the exit status comes back', async () => {
    const folder = join(checkout, 'my work');
    mkdirSync(folder);
    const run = [...plenumScript, 'run', 'shock-tube', '--out', 'tube.plenum'];
    expect((await succeed(folder, run)).stderr).not.toMatch(/Installing|Building/);
    expect(existsSync(join(folder, 'tube.plenum'))).toBe(true);
    expect((await start(folder, [...run, '--set', 'unknown=1']).ended).status).toBe(2);
  });

  test.runIf(isLinux)(
    'npm start without a display writes project, picture and report',
    async () => {
      const { stdout } = await succeed(checkout, ['npm', 'start']);
      for (const extension of ['plenum', 'png', 'html']) {
        const path = join(checkout, 'output', `solid-motor.${extension}`);
        expect(statSync(path).size).toBeGreaterThan(10_000);
        expect(stdout).toContain(path);
      }
      expect(stdout).toContain('plenum -- serve');
    },
  );

  test.runIf(isLinux)('npm start without Electron says why, and opens a browser tab', async () => {
    const tools = scratch();
    const opened = join(tools, 'opened');
    writeFileSync(join(tools, 'xdg-open'), `#!/bin/sh\necho "$1" >'${opened}'`, { mode: 0o755 });
    const app = start(checkout, ['npm', 'start'], {
      DISPLAY: ':unused',
      ELECTRON_RUNTIME: scratch(),
      PATH: tools + delimiter + userPath,
      PLENUM_HOME: scratch(),
    });
    const address = await app.servedAddress();
    expect(app.output.stderr).toMatch(/holds no Electron runtime.*browser tab/);
    await vi.waitFor(() => expect(readFileSync(opened, 'utf8').trim()).toBe(address), 10_000);
    await expectPageAt(address);
    app.pressControlC();
    await app.ended;
  });

  test('a signal to npm alone stops the command', async () => {
    const server = start(checkout, [...plenumScript, 'serve'], { PLENUM_HOME: scratch() });
    const address = await server.servedAddress();
    server.child.kill('SIGTERM');
    await server.ended;
    await expect(fetch(address)).rejects.toThrow();
  });

  test('its npm pack installs and runs elsewhere', async () => {
    const home = scratch();
    const pack = await succeed(checkout, ['npm', 'pack', '--json', '--pack-destination', home]);
    writeFileSync(join(home, 'package.json'), '{}');
    await succeed(home, ['npm', 'install', `./${JSON.parse(pack.stdout)[0].filename}`]);
    await expectWorkingCommand(join(home, 'node_modules', '.bin', 'plenum'));
  });
});

// Each installs every development dependency again, which is a minute too much for everyday use.
describe.runIf(process.env.CI && isLinux)('a git URL', () => {
  async function repositoryUrl() {
    const copy = copyOfSource();
    const author = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com'];
    await succeed(copy, ['git', 'init']);
    await succeed(copy, ['git', 'add', '.']);
    await succeed(copy, ['git', ...author, 'commit', '--no-gpg-sign', '-m', 'Add the source']);
    return `git+${pathToFileURL(copy).href}`;
  }

  test.runIf(process.env.PLENUM_SLOW_TESTS)('installs into a project', async () => {
    const home = scratch();
    writeFileSync(join(home, 'package.json'), '{}');
    await succeed(home, ['npm', 'install', await repositoryUrl()]);
    await expectWorkingCommand(join(home, 'node_modules', '.bin', 'plenum'));
  });

  test('installs globally', async () => {
    const prefix = scratch();
    await succeed(prefix, ['npm', 'install', '-g', '--prefix', prefix, await repositoryUrl()]);
    await expectWorkingCommand(join(prefix, 'bin', 'plenum'));
  });
});
