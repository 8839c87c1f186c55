import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { template } from '../case/cases.ts';
import { solverOf } from '../cli/plenum.ts';
import { engines } from './engines.ts';

const newEngine = engines();
const TUBE = template('shock-tube', { cells: 40, levels: 0 });
const ENDLESS = template('blast', { cells: 16, levels: 0, endTime: 1e9 });

async function withProject() {
  const engine = newEngine();
  await engine.call('project:new', { template: 'shock-tube' });
  return engine;
}

test.each([
  ['toString', {}, /cannot read this request/],
  ['project:open', { path: 7 }, /cannot read this request/],
  ['run:start', { document: TUBE }, /No project is open/],
  ['project:new', { template: 'nozle' }, /Did you mean "nozzle"/],
])('a faulty %s is answered with a problem', async (channel, request, problem) => {
  await expect(newEngine().call(channel, request)).rejects.toThrow(problem);
});

test('runs from before the first save are saved too, and reopen', async () => {
  const { call, solve, path, home } = await withProject();
  const summary = await solve(TUBE);
  await call('project:save', { document: TUBE, path: path('tube.plenum') });
  await call('project:close');
  expect(readdirSync(join(home, 'unsaved'))).toEqual([]);
  const [recent] = await call('recent:list');
  expect(await call('project:open', { path: recent.path })).toEqual({
    ...{ path: path('tube.plenum'), name: 'tube', document: TUBE, runs: [summary] },
  });
});

test("neither a save nor an export replaces another project's runs", async () => {
  const { call, solve, path } = await withProject();
  const request = { document: TUBE, path: path('tube.plenum') };
  await solve(TUBE);
  await call('project:save', request);
  await call('project:new', { template: 'blast' });
  const before = readFileSync(request.path);
  await expect(call('project:save', request)).rejects.toThrow('would lose its run');
  await expect(call('export:case', request)).rejects.toThrow('never replaces');
  expect(readFileSync(request.path).equals(before)).toBe(true);
});

test('a file that does not open leaves the open project open', async () => {
  const { call, path } = await withProject();
  writeFileSync(path('notes.plenum'), 'Buy propellant.');
  await expect(call('project:open', { path: path('notes.plenum') })).rejects.toThrow(
    'not a Plenum',
  );
  expect((await call('project:current')).name).toBe('Shock tube');
});

test('a dropped point list opens as a nozzle with that wall', async () => {
  const { call } = newEngine();
  const bytes = new TextEncoder().encode('x_mm,r_mm\n0,20\n20,10\n60,25\n');
  const { document } = await call('project:import', { name: 'wall.csv', bytes });
  const { problems, preview } = await call('case:view', { document });
  expect(problems).toEqual([]);
  expect(preview.section.box.max).toEqual([expect.closeTo(0.06, 6), expect.closeTo(0.025, 6)]);
});

test('a run pauses, goes on and stops, and no second one starts meanwhile', async () => {
  const { call, progress } = await withProject();
  const { id: runId } = await call('run:start', { document: ENDLESS });
  await expect(call('run:start', { document: TUBE })).rejects.toThrow('Another run');
  const [{ summary: paused }] = await Promise.all([
    progress(({ summary }) => summary.status === 'paused'),
    call('run:pause', { runId }),
  ]);
  expect((await call('view:field', { runId, snapshot: 'latest' })).step).toBe(paused.steps);
  await Promise.all([
    progress(({ summary }) => summary.steps > paused.steps),
    call('run:resume', { runId }),
  ]);
  await call('run:stop', { runId });
  const { summary, snapshots } = await call('run:details', { runId });
  expect(summary.status).toBe('stopped');
  expect(snapshots.map(({ step }) => step)).toEqual([0, summary.steps]);
});

test.runIf(process.platform === 'linux')('the engine outlives a killed solver', async () => {
  const { call, ending, solve } = await withProject();
  const { id: runId } = await call('run:start', { document: ENDLESS });
  process.kill(solverOf(process.pid), 'SIGKILL');
  expect(await ending()).toMatchObject({
    status: 'failed',
    problems: [{ code: 'run/solver-died' }],
  });
  const probe = await call('view:probe', { runId, snapshot: 0, at: [0, 0] });
  expect(probe.fields.pressure).toBeCloseTo(10, 5);
  expect(await solve(TUBE)).toMatchObject({ id: 2, status: 'finished' });
});

test('an adaptive run resumes as if it had never stopped', async () => {
  const { call, progress, ending, solve, path } = await withProject();
  const document = template('blast', { cells: 32, endTime: 0.06, 'run.snapshots': 15 });
  const whole = await solve(document);
  await Promise.all([
    progress(({ summary }) => summary.steps > 0),
    call('run:start', { document }),
  ]);
  await call('run:stop', { runId: 2 });
  expect((await call('run:details', { runId: 2 })).summary.status).toBe('stopped');

  const [resumed] = await Promise.all([ending(), call('run:resume', { runId: 2 })]);
  expect(resumed).toMatchObject({ id: 2, status: 'finished', steps: whole.steps });
  const cellsOf = async (runId: number) => {
    await call('export:cells', { runId, snapshot: 'latest', path: path('cells.csv') });
    return readFileSync(path('cells.csv'));
  };
  expect((await cellsOf(2)).equals(await cellsOf(1))).toBe(true);
});
