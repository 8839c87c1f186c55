import { spawnSync } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { withLock } from '../../build/setup/lock.js';
import { scratchFolders } from './scratch.ts';

const scratch = scratchFolders();

test('holders take turns', async () => {
  const lock = join(scratch(), 'lock');
  const steps: string[] = [];
  const work = async () => {
    steps.push('begin');
    await sleep(150);
    steps.push('end');
  };
  await Promise.all([withLock(lock, work), withLock(lock, work)]);
  expect(steps).toEqual(['begin', 'end', 'begin', 'end']);
});

test('the lock of a dead process is taken over', async () => {
  const lock = join(scratch(), 'lock');
  writeFileSync(lock, String(spawnSync(process.execPath, ['--version']).pid));
  expect(await withLock(lock, async () => 'done')).toBe('done');
});

test('failed work gives the lock back', async () => {
  const lock = join(scratch(), 'lock');
  await expect(withLock(lock, () => Promise.reject(new Error('broken')))).rejects.toThrow('broken');
  expect(existsSync(lock)).toBe(false);
});
