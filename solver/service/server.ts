// The window in a browser tab. Whoever holds the token can read and write the user's files, so the
// server listens on loopback only, and refuses pages and host names that are not its own.
import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join, relative, sep } from 'node:path';
import { WebSocketServer, type WebSocket } from 'ws';
import { installationRoot } from '../runtime/installation.ts';
import { Engine } from './engine.ts';
import { decodeMessage, encodeMessage } from './wire.ts';

const LARGEST_MESSAGE = 64e6;

const mediaTypes = new Map([
  ['.html', 'text/html; charset=utf-8'],
  ['.js', 'text/javascript'],
  ['.css', 'text/css'],
  ['.svg', 'image/svg+xml'],
  ['.png', 'image/png'],
  ['.woff2', 'font/woff2'],
]);

/** Read once and looked up by name, so that no request names a path on the disk. */
function readPages(folder: string): Map<string, Buffer> {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  return new Map(
    files.map((file) => [`/${relative(folder, file).split(sep).join('/')}`, readFileSync(file)]),
  );
}

/** Any port will do, because an SSH tunnel may use another. */
function isOwn({ headers: { host = '', origin } }: IncomingMessage): boolean {
  return (
    /^(127\.0\.0\.1|localhost)(:\d+)?$/.test(host) &&
    (origin === undefined || origin === `http://${host}`)
  );
}

const addressOf = (request: IncomingMessage) => URL.parse(request.url ?? '', 'http://localhost');

function hasToken(request: IncomingMessage, token: string): boolean {
  const given = Buffer.from(addressOf(request)?.searchParams.get('token') ?? '');
  return given.length === token.length && timingSafeEqual(given, Buffer.from(token));
}

function attend(socket: WebSocket, engine: Engine) {
  socket.on('error', () => undefined);
  socket.on('message', (bytes: Buffer) => {
    const respond = async () => {
      const reply = await engine.answer(decodeMessage(bytes));
      if (reply) socket.send(Buffer.from(encodeMessage(reply)));
    };
    respond().catch(() => {
      socket.close(1003, 'Not a message of the contract.');
    });
  });
}

/** Port 0 takes any free one. */
export async function serve(port: number, pageFolder = join(installationRoot, 'dist', 'renderer')) {
  const token = randomBytes(24).toString('base64url');
  const pages = readPages(pageFolder);
  const sockets = new WebSocketServer({ noServer: true, maxPayload: LARGEST_MESSAGE });
  const engine = new Engine((event) => {
    for (const socket of sockets.clients) socket.send(Buffer.from(encodeMessage({ event })));
  });

  const server = createServer((request, response) => {
    const path = addressOf(request)?.pathname.replace(/^\/$/, '/index.html') ?? '';
    const isAllowed = isOwn(request) && (path !== '/index.html' || hasToken(request, token));
    const page = isAllowed ? pages.get(path) : undefined;
    response.writeHead(page ? 200 : isAllowed ? 404 : 403, {
      'Content-Type': page
        ? (mediaTypes.get(extname(path)) ?? 'application/octet-stream')
        : 'text/plain',
      'Content-Security-Policy': "frame-ancestors 'none'",
      'Referrer-Policy': 'no-referrer',
      'X-Content-Type-Options': 'nosniff',
    });
    response.end(page ?? 'Open the whole address that plenum serve printed, with its token.\n');
  });
  server.on('upgrade', (request, stream, head) => {
    stream.on('error', () => undefined);
    if (!isOwn(request) || !hasToken(request, token)) {
      stream.end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n');
      return;
    }
    sockets.handleUpgrade(request, stream, head, (socket) => {
      attend(socket, engine);
    });
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');

  async function close() {
    await engine.close();
    for (const socket of sockets.clients) socket.terminate();
    server.close();
    server.closeAllConnections();
  }
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/?token=${token}`,
    engine,
    close,
  };
}
