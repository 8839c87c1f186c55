import { rmSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { isFresh } from '../../build/setup/stamps.js';
import { scratchFolders } from './scratch.ts';

const scratch = scratchFolders();
/** Longer than a tick of the file system's clock. */
const tick = () => sleep(30);

async function finishedBuild() {
  const [input, output] = ['input', 'output'].map((name) => join(scratch(), name));
  writeFileSync(input, '');
  await tick();
  const stamp = { startedAt: Date.now(), inputs: [input], outputs: [output] };
  writeFileSync(output, '');
  await tick();
  return { stamp, input, output };
}

test.each([
  ['an input is edited', ({ input }) => writeFileSync(input, 'new')],
  ['an input is restored with an old date', ({ input }) => utimesSync(input, 0, 0)],
  ['an input is removed', ({ input }) => rmSync(input)],
  ['an output is removed', ({ output }) => rmSync(output)],
])('a build is fresh until %s', async (_, change) => {
  const build = await finishedBuild();
  expect(isFresh(build.stamp)).toBe(true);
  change(build);
  expect(isFresh(build.stamp)).toBe(false);
});
