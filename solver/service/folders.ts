import { readdirSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join, resolve, sep } from 'node:path';
import type { Folder } from './messages.ts';

function leadsToFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** Folders first, and without hidden entries. */
export function listFolder(wanted = homedir()): Folder {
  const path = resolve(wanted);
  const entries = readdirSync(path, { withFileTypes: true })
    .filter(({ name }) => !name.startsWith('.'))
    .map((entry) => ({
      name: entry.name,
      path: join(path, entry.name),
      isFolder: entry.isSymbolicLink()
        ? leadsToFolder(join(path, entry.name))
        : entry.isDirectory(),
    }))
    .sort((a, b) => Number(b.isFolder) - Number(a.isFolder) || a.name.localeCompare(b.name));
  return {
    path,
    parent: dirname(path) === path ? undefined : dirname(path),
    separator: sep,
    entries,
  };
}
