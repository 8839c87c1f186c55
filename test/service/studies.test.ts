import { expect, test } from 'vitest';
import { withParameters } from '../../solver/case/parameters.ts';
import { engines } from './engines.ts';

const newEngine = engines();

test('a study holds the engine, stops with its run, travels with the project, and goes with its runs', async () => {
  const { call, progress, path } = newEngine();
  const opened = await call('project:new', { template: 'blast' });
  const document = withParameters(
    opened.document,
    new Map([
      ['cells', 16],
      ['levels', 0],
    ]),
  );
  const request = { kind: 'sweep', variations: [{ name: 'endTime', values: '0.01, 1e9, 0.02' }] };
  const statuses = async () =>
    (await call('studies:list')).map(({ status, rows }) => [
      status,
      ...rows.map((row) => row.status),
    ]);
  const secondRuns = () =>
    progress(({ summary }) => summary.id === 2 && summary.status === 'running');

  await Promise.all([secondRuns(), call('studies:start', { document, request })]);
  await expect(call('run:start', { document })).rejects.toThrow(/A study is under way/);
  await expect(call('studies:start', { document, request })).rejects.toThrow(
    /A study is under way/,
  );
  await expect(call('run:apply', { runId: 2, document })).rejects.toThrow(/a point of a study/);
  await call('run:stop', { runId: 2 });
  expect(await statuses()).toEqual([['stopped', 'finished', 'stopped', 'queued']]);

  await Promise.all([secondRuns(), call('studies:resume', { studyId: 1 })]);
  await call('project:save', { document, path: path('kept.plenum') });
  await call('project:close');
  await call('project:open', { path: path('kept.plenum') });
  expect(await statuses()).toEqual([['stopped', 'finished', 'stopped', 'queued']]);
  await expect(call('studies:table', { studyId: 1, path: path('kept.plenum') })).rejects.toThrow(
    /never replaces/,
  );

  // Stopped before its solver has started.
  await call('studies:resume', { studyId: 1 });
  await call('studies:stop');
  expect(await statuses()).toEqual([['stopped', 'finished', 'stopped', 'queued']]);
  await call('studies:resume', { studyId: 1 });
  expect(await call('studies:remove', { studyId: 1 })).toEqual([]);
  expect(await statuses()).toEqual([]);
});
