import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';

/** Returns a maker of empty folders, which are all removed after the file's tests. */
export function scratchFolders() {
  let parent: string | undefined;
  afterAll(() => parent && rmSync(parent, { recursive: true, force: true }));
  return () => {
    // With a space, as in many a user's path.
    parent ??= realpathSync(mkdtempSync(join(tmpdir(), 'plenum test ')));
    return mkdtempSync(join(parent, 'folder-'));
  };
}
