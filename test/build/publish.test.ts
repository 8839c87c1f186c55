import { readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { filesIn, publish } from '../../build/bundling/publish.ts';
import { scratchFolders } from './scratch.ts';

const scratch = scratchFolders();

test('a new build leaves the chunks that a running program may still import', () => {
  const [staging, folder] = [scratch(), scratch()];
  for (const name of ['cli.js', 'previous.js', 'recent.js', 'forgotten.js']) {
    writeFileSync(join(folder, name), 'old');
    if (name !== 'recent.js') utimesSync(join(folder, name), 0, 0);
  }
  writeFileSync(join(staging, 'cli.js'), 'new');

  expect(publish(staging, folder, [join(folder, 'previous.js')])).toEqual([join(folder, 'cli.js')]);
  expect(filesIn(folder).sort()).toEqual(['cli.js', 'previous.js', 'recent.js']);
  expect(readFileSync(join(folder, 'cli.js'), 'utf8')).toBe('new');
});
