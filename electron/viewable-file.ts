import { realpath, stat } from 'node:fs/promises';
import { extname, isAbsolute } from 'node:path';

const viewableExtensions = ['.png', '.svg', '.webm', '.html', '.pdf', '.docx', '.csv', '.yaml'];

/**
 * The file behind a path, if it is of a kind that Plenum exports. The system runs a program as
 * readily as it shows a picture, so nothing else is handed to it, not even through a link.
 */
export async function viewableFile(path: string): Promise<string | undefined> {
  if (!isAbsolute(path)) return undefined;
  try {
    const target = await realpath(path);
    const isViewable = viewableExtensions.includes(extname(target).toLowerCase());
    return isViewable && (await stat(target)).isFile() ? target : undefined;
  } catch {
    return undefined;
  }
}
