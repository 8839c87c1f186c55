import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { viewableFile } from '../../electron/viewable-file.ts';
import { scratchFolders } from '../build/scratch.ts';

const scratch = scratchFolders();

function emptyFile(name: string) {
  const path = join(scratch(), name);
  writeFileSync(path, '');
  return path;
}

test.each(['mach.png', 'report.html', 'CELLS.CSV', 'case.yaml'])('%s is shown', async (name) => {
  const path = emptyFile(name);
  expect(await viewableFile(path)).toBe(path);
});

test('nothing else is handed to the system', async () => {
  const program = emptyFile('mach.png.sh');
  const [link, folder, missing] = [1, 2, 3].map(() => join(scratch(), 'mach.png'));
  symlinkSync(program, link);
  mkdirSync(folder);
  for (const path of [program, link, folder, missing, relative('.', emptyFile('mach.png'))]) {
    expect(await viewableFile(path), path).toBeUndefined();
  }
});
