import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { problemText } from '../../solver/case/problem.ts';
import { checkRetuning } from '../../solver/service/retuning/check.ts';
import { refusalOf, template } from '../case/cases.ts';
import { engines } from './engines.ts';

const newEngine = engines();

const ramp = (changes = {}) =>
  template('ramp', { cells: 16, levels: 0, 'numerics.backend': 'wasm', ...changes });
const blast = (changes = {}) =>
  template('blast', { cells: 16, levels: 1, 'numerics.backend': 'wasm', ...changes });

/** A run that gets nowhere by itself. */
const CRAWLING = { solver: 'explicit', 'numerics.cfl': 1e-6, 'run.maxSteps': 1e9 };

async function pausedRun(document) {
  const engine = newEngine();
  const { call, progress } = engine;
  await call('project:new', { template: 'ramp' });
  const hasStepped = progress(({ summary }) => summary.steps > 0);
  await call('run:start', { document });
  await hasStepped;
  const isPaused = progress(({ summary }) => summary.status === 'paused');
  await call('run:pause', { runId: 1 });
  const { summary } = await isPaused;
  const apply = (edited) => call('run:apply', { runId: 1, document: edited });
  const finish = async () =>
    (await Promise.all([engine.ending(), call('run:resume', { runId: 1 })]))[0];
  return { ...engine, summary, apply, finish };
}

test('a steady run takes another solver and inflow, and records the change', async () => {
  const { call, solve, path, summary, apply, finish } = await pausedRun(ramp(CRAWLING));
  const edited = ramp({ mach: 3, solver: 'newton' });
  expect(await apply(edited)).toMatchObject({ status: 'paused', steps: summary.steps });
  const ended = await finish();
  expect(ended).toMatchObject({ id: 1, status: 'converged', solver: 'newton' });
  const fresh = await solve(edited);
  expect(ended.results.rampPressure / fresh.results.rampPressure).toBeCloseTo(1, 2);

  await call('project:save', { document: edited, path: path('ramp.plenum') });
  await call('project:open', { path: path('ramp.plenum') });
  const { document, samples, log, summary: saved } = await call('run:details', { runId: 1 });
  expect(document).toEqual(edited);
  expect(saved.changes).toMatchObject([{ step: summary.steps }]);
  expect(samples.map(({ step }) => step)).toEqual(
    expect.arrayContaining([0, summary.steps, ended.steps]),
  );
  const step = summary.steps.toLocaleString('en-US');
  expect(log.filter((line) => line.startsWith('Changed'))).toEqual([
    `Changed at step ${step}: Mach number from 2 to 3.`,
    `Changed at step ${step}: Solver from Explicit to Newton.`,
    `Changed at step ${step}: Numerics › CFL number from 0.000001 to not set.`,
    `Changed at step ${step}: Run control › Step limit from 1000000000 to 100000.`,
  ]);
  await call('export:report', { runId: 1, path: path('report.html') });
  expect(readFileSync(path('report.html'), 'utf8')).toMatch(
    /Changes during the run.*<td>Mach number<\/td><td>2<\/td><td>3<\/td>/s,
  );
  await expect(apply(ramp())).rejects.toThrow(/has ended/);
});

test('an unsteady run keeps its state, and spaces its snapshots up to a new end', async () => {
  const { call, summary, apply, finish } = await pausedRun(blast({ endTime: 1e9 }));
  const field = () => call('view:field', { runId: 1, snapshot: 'latest', field: 'density' });
  const before = await field();
  await expect(apply(blast({ endTime: summary.time / 2 }))).rejects.toThrow(/passed the end time/);

  const endTime = 1.25 * summary.time;
  await apply(blast({ endTime, 'run.snapshots': 10, 'numerics.flux': 'hlle' }));
  expect(await field()).toEqual(before);
  const ended = await finish();
  expect(ended).toMatchObject({ status: 'finished', time: endTime });
  expect(Math.abs(ended.results.massDrift)).toBeLessThan(1e-12);
  const { snapshots } = await call('run:details', { runId: 1 });
  expect(snapshots.map(({ time }) => time / endTime)).toEqual([0, expect.closeTo(0.9, 9), 1]);
});

test('a run goes on as it was if the edited case cannot start', async () => {
  const { call, progress, summary, apply } = await pausedRun(ramp(CRAWLING));
  await call('run:resume', { runId: 1 });
  await expect(apply(ramp({ solver: 'newton', 'numerics.backend': 'gpu' }))).rejects.toThrow(
    /^Back end/,
  );
  const later = await progress((each) => each.summary.steps > summary.steps);
  expect(later.summary).toMatchObject({ status: 'running', backend: 'wasm' });
  expect(later.summary.changes).toBeUndefined();
  expect((await call('run:details', { runId: 1 })).document).toEqual(ramp(CRAWLING));
});

const check = (before, after) => checkRetuning(before, after, new Map(), 2);

const REFINED = { 'mesh.regions': [{ where: 'x < mach / 1000', levels: [1] }] };

test.each([
  [{}, { angle: '10 deg', mach: 3, cells: 20 }, /^Ramp angle, Base cells: .* its geometry/],
  [{}, { levels: 1 }, /^Refinement levels: .* its mesh\. Undo this edit/],
  [REFINED, { mach: 3 }, /^Mach number: .* its mesh/],
  [{}, { 'physics.flow': 'turbulent' }, /^Gas › Flow: .* which equations/],
  [{}, { '.run': { kind: 'unsteady' } }, /^Run control › Kind: .* steady and unsteady/],
  [{}, { 'boundaries.top': { type: 'periodic', partner: 'floor' } }, /^Top › Type: .* periodic/],
  [{}, { '.initial': { kind: 'given' } }, /^Initial state › Kind: .* initial state/],
  [{}, { 'numerics.flux': 'hllc' }, /has these settings already/],
])('with %j, the edit %j is refused by name', (base, edit, expected) => {
  const problems = refusalOf(() => check(ramp(base), ramp({ ...base, ...edit })));
  expect(problems.map(problemText)).toEqual([expect.stringMatching(expected)]);
});

test('the same mesh in other words, other conditions and other constants are accepted', () => {
  const edits = {
    length: '1000 mm',
    'physics.gamma': 1.3,
    'boundaries.outlet': { type: 'pressure-outlet' },
    'results.massFlow.monitor': false,
  };
  expect(check(ramp(REFINED), ramp({ ...REFINED, ...edits })).map(({ label }) => label)).toEqual([
    'Ramp length',
    'Gas › Ratio of specific heats',
    'Outlet › Type',
    'Monitors › Mass flow',
  ]);
});
