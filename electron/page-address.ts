// The page has an origin of its own. Under `file:` it could read any file on the machine.
import { join, sep } from 'node:path';

export const PAGE_SCHEME = 'app';
export const PAGE_ADDRESS = `${PAGE_SCHEME}://plenum/`;

export const isOwnPage = (address: string) => address.startsWith(PAGE_ADDRESS);

/** The file that an address names, unless it lies outside the folder. */
export function fileAt(address: string, folder: string): string | undefined {
  if (!isOwnPage(address)) return undefined;
  try {
    const { pathname } = new URL(address);
    const path = join(folder, pathname === '/' ? 'index.html' : decodeURIComponent(pathname));
    return path.startsWith(folder + sep) ? path : undefined;
  } catch {
    return undefined;
  }
}
