import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { EngineClient } from '../../electron/engine-client.ts';
import { scratchFolders } from '../build/scratch.ts';

const scratch = scratchFolders();

function startEngine(options = {}) {
  const listeners = { onEvent: vi.fn(), onRestart: vi.fn(), onGiveUp: vi.fn() };
  const script = join(import.meta.dirname, 'fake-engine.ts');
  const engine = new EngineClient({ node: process.execPath, script, ...listeners, ...options });
  onTestFinished(() => engine.stop());
  return { engine, ...listeners };
}

const failure = (code: string) => ({ ok: false, problems: [expect.objectContaining({ code })] });

test('replies find their calls in any order', async () => {
  const { engine } = startEngine();
  const replies = await Promise.all([engine.call('echo-later', 1), engine.call('echo', 2)]);
  expect(replies).toEqual([1, 2].map((value) => ({ ok: true, value })));
});

test('a field larger than the pipe crosses as a typed array', async () => {
  const field = Float32Array.from({ length: 500_000 }, (_, index) => index);
  const { value } = (await startEngine().engine.call('echo', field)) as any;
  expect(value).toBeInstanceOf(Float32Array);
  expect([value.length, value.at(-1)]).toEqual([500_000, 499_999]);
});

test('events are passed on', async () => {
  const { engine, onEvent } = startEngine();
  await engine.call('announce', { name: 'run:progress' });
  expect(onEvent.mock.calls).toEqual([[{ name: 'run:progress' }]]);
});

test('a killed engine fails its calls, and a new one starts without the project', async () => {
  const project = join(scratch(), 'motor.plenum');
  const { engine, onRestart } = startEngine({ project });
  expect(await engine.call('project', null)).toEqual({ ok: true, value: project });
  const replies = await Promise.all([engine.call('never', null), engine.call('die', null)]);
  expect(replies).toEqual([failure('engine/died'), failure('engine/died')]);
  expect(onRestart).toHaveBeenCalledOnce();
  expect(await engine.call('project', null)).toEqual({ ok: true, value: null });
});

test('an engine that cannot start is given up', async () => {
  const { engine, onGiveUp } = startEngine({ node: join(scratch(), 'no-node') });
  await vi.waitFor(() => expect(onGiveUp).toHaveBeenCalledOnce(), 10_000);
  expect(onGiveUp.mock.calls[0][0].message).toContain('ENOENT');
  expect(await engine.call('echo', 1)).toEqual(failure('engine/unavailable'));
});

test('stopping waits until the engine has saved, and starts no other', async () => {
  const project = join(scratch(), 'motor.plenum');
  const { engine, onRestart } = startEngine({ project });
  await engine.stop();
  expect(readFileSync(project, 'utf8')).toBe('saved');
  expect(onRestart).not.toHaveBeenCalled();
  expect(await engine.call('echo', 1)).toEqual(failure('engine/closed'));
});
