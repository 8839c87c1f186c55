import { pathToFileURL } from 'node:url';
import { net, protocol } from 'electron';
import { fileAt, PAGE_SCHEME } from './page-address.ts';

const contentSecurityPolicy = [
  "default-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self' data:",
  "worker-src 'self' blob:",
  "object-src 'none'",
  "frame-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** Electron takes this only before it is ready. */
export function declarePageScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: PAGE_SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ]);
}

export function servePage(folder: string): void {
  protocol.handle(PAGE_SCHEME, async ({ url }) => {
    const path = fileAt(url, folder);
    const file = path && (await net.fetch(pathToFileURL(path).href).catch(() => undefined));
    if (!file) return new Response(null, { status: 404 });
    const headers = new Headers(file.headers);
    headers.set('Content-Security-Policy', contentSecurityPolicy);
    return new Response(file.body, { headers });
  });
}
