// Whatever ends an export early, its folder is afterwards as it was before.
import {
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { template } from '../case/cases.ts';
import { terminals } from '../cli/plenum.ts';
import { engines } from '../service/engines.ts';

const { call, solve, work, path } = engines()();
const newTerminal = terminals();

const tube = (settings: object, snapshots: number) => {
  const document = template('shock-tube', settings);
  return { ...document, run: { ...document.run, snapshots } };
};

beforeAll(async () => {
  await call('project:new', { template: 'shock-tube' });
  const document = tube({ cells: 100, levels: 0 }, 60);
  await solve(document);
  await solve(tube({ cells: 20, levels: 0 }, 2));
  await call('project:save', { document, path: path('tube.plenum') });
});

/** Every file under a folder, with its content. */
const contentsOf = (folder: string) =>
  Object.fromEntries(
    readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) => {
      const file = join(folder, name);
      return [name, statSync(file).isFile() ? readFileSync(file, 'latin1') : 'a folder'];
    }),
  );

function folderWith(name: string, file: string) {
  mkdirSync(path(name));
  writeFileSync(path(`${name}/${file}`), 'earlier');
  return path(name);
}

/** Sixty frames of 4K take far longer than a test waits. */
const LONG_VIDEO = { runId: 1, options: { width: 3840, height: 2160, range: [0, 1] } };

test('the engine answers during an export, and cancels it', async () => {
  const folder = folderWith('cancelled', 'tube.webm');
  const exported = call('export:video', { ...LONG_VIDEO, path: join(folder, 'tube.webm') });
  const refusal = expect(exported).rejects.toThrow('cancelled');
  expect((await work()).activity).toBe('Drawing the frames');
  expect((await call('run:details', { runId: 1 })).snapshots).toHaveLength(61);
  await call('export:cancel');
  expect(contentsOf(folder)).toEqual({ 'tube.webm': 'earlier' });
  await refusal;
});

test('a series that is cancelled among its pieces leaves the earlier one whole', async () => {
  const folder = folderWith('series', 'notes.txt');
  const request = { snapshot: 'latest', path: join(folder, 'tube.pvd') };
  await call('export:cells', { ...request, runId: 2 });
  const before = contentsOf(folder);
  const refusal = expect(call('export:cells', { ...request, runId: 1 })).rejects.toThrow(
    'cancelled',
  );
  const isStaged = (name: string) => name.startsWith('.') && name.endsWith('.vtu');
  await expect
    .poll(() => readdirSync(folder, { recursive: true, encoding: 'utf8' }).some(isStaged), {
      interval: 2,
      timeout: 60_000,
    })
    .toBe(true);
  await call('export:cancel');
  await refusal;
  expect(contentsOf(folder)).toEqual(before);
});

test("a series replaces all the pieces of an earlier one, but never the user's files", async () => {
  const folder = folderWith('replaced', 'notes.txt');
  const request = { snapshot: 'latest', path: join(folder, 'tube.pvd') };
  await call('export:cells', { ...request, runId: 1 });
  await call('export:cells', { ...request, runId: 2 });
  expect(readdirSync(join(folder, 'tube-pvd'))).toHaveLength(3);

  writeFileSync(join(folder, 'tube-pvd', 'thesis.tex'), 'years of work');
  const before = contentsOf(folder);
  await expect(call('export:cells', { ...request, runId: 1 })).rejects.toThrow(
    /tube-pvd.*something else/,
  );
  expect(contentsOf(folder)).toEqual(before);
});

test('a report that fails at its last figure names it, and leaves the earlier report', async () => {
  const folder = folderWith('failed', 'report.pdf');
  const view = { caption: '', runId: 2, snapshot: 'latest', options: { field: 'presure' } };
  await call('views:save', { name: 'Stale', view });
  await expect(
    call('export:report', { runId: 2, path: join(folder, 'report.pdf') }),
  ).rejects.toThrow(/Figure "Stale": There is no field "presure".*leave the figure out/);
  expect(contentsOf(folder)).toEqual({ 'report.pdf': 'earlier' });
});

test('an export goes through a link, and names a missing folder by what was asked for', async () => {
  const folder = folderWith('linked', 'real.csv');
  symlinkSync(join(folder, 'real.csv'), join(folder, 'link.csv'));
  await call('export:monitors', { runId: 2, path: join(folder, 'link.csv') });
  expect(lstatSync(join(folder, 'link.csv')).isSymbolicLink()).toBe(true);
  expect(contentsOf(folder)['real.csv']).toMatch(/^step,time/);
  const astray = path('nowhere/a.csv');
  await expect(call('export:monitors', { runId: 2, path: astray })).rejects.toThrow(
    `${astray}: There is no such`,
  );
});

test.each(['SIGINT', 'SIGKILL'] as const)(
  '%s ends the command and leaves nothing',
  async (signal) => {
    const { start, write, files, read } = newTerminal();
    write('tube.webm', 'earlier');
    const command = start(
      'export',
      path('tube.plenum'),
      '--run=1',
      '--to=tube.webm',
      '--width=3840',
      '--range=0,1',
    );
    await command.said(/Drawing the frames: \d+%/);
    command.child.kill(signal);
    // Its streams close when the process that draws has gone too.
    const { status } = await command.ended;
    expect(status).toBe(signal === 'SIGINT' ? 1 : null);
    expect(files()).toEqual(['tube.webm']);
    expect(String(read('tube.webm'))).toBe('earlier');
  },
);

test('a run that is still computing is exported as it stands, not as it was last saved', async () => {
  const { id } = await call('run:start', {
    document: tube({ cells: 4000, levels: 0, endTime: 1e4 }, 1),
  });
  const shownStep = async () => (await call('view:field', { runId: id, snapshot: 'latest' })).step;
  await expect.poll(shownStep, { timeout: 60_000 }).toBeGreaterThan(50);
  await call('export:cells', { runId: id, snapshot: 'latest', path: path('live.csv') });
  const [header, ...rows] = readFileSync(path('live.csv'), 'utf8').trim().split('\n');
  const column = header.split(',').indexOf('density');
  await call('run:stop', { runId: id });
  // It started with two densities.
  expect(new Set(rows.map((row) => row.split(',')[column])).size).toBeGreaterThan(10);
});
