import { existsSync } from 'node:fs';
import { basename, extname } from 'node:path';
import { dialog, shell, type BrowserWindow } from 'electron';
import type { FileRequest } from '../solver/service/desktop.ts';
import { viewableFile } from './viewable-file.ts';

async function mayReplace(parent: BrowserWindow, path: string) {
  const { response } = await dialog.showMessageBox(parent, {
    type: 'question',
    message: `${basename(path)} exists. Replace it?`,
    buttons: ['Cancel', 'Replace'],
    defaultId: 0,
    cancelId: 0,
  });
  return response === 1;
}

export async function chooseFile(
  parent: BrowserWindow,
  { action, title, suggestion, filters }: FileRequest,
): Promise<string | null> {
  const options = { title, filters, ...(suggestion ? { defaultPath: suggestion } : {}) };
  if (action === 'open') {
    const choice = await dialog.showOpenDialog(parent, { ...options, properties: ['openFile'] });
    return choice.canceled ? null : (choice.filePaths.at(0) ?? null);
  }

  const { canceled, filePath } = await dialog.showSaveDialog(parent, {
    ...options,
    properties: ['showOverwriteConfirmation', 'createDirectory'],
  });
  if (canceled || !filePath) return null;
  const extensions = filters.flatMap((filter) => filter.extensions);
  const typed = extname(filePath).slice(1).toLowerCase();
  if (extensions.length === 0 || extensions.includes(typed)) return filePath;
  // Linux's dialog adds no extension, and so has not asked about the name that has one.
  const path = `${filePath}.${extensions[0]}`;
  return !existsSync(path) || (await mayReplace(parent, path)) ? path : null;
}

export async function showFile(parent: BrowserWindow, path: string): Promise<void> {
  const file = await viewableFile(path);
  const failure = file
    ? await shell.openPath(file)
    : 'It is missing, or it is not a picture, a video, a report, a table or a case.';
  if (!failure || parent.isDestroyed()) return;
  await dialog.showMessageBox(parent, {
    type: 'warning',
    message: `${path} cannot be shown.`,
    detail: failure,
  });
}
