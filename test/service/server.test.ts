import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { WebSocket } from 'ws';
import { serve } from '../../solver/service/server.ts';
import { decodeMessage, encodeMessage } from '../../solver/service/wire.ts';
import { scratchFolders } from '../build/scratch.ts';

const folder = scratchFolders()();
const pages = join(folder, 'pages');
let server, port, token;

beforeAll(async () => {
  mkdirSync(pages);
  writeFileSync(join(pages, 'index.html'), '<title>Plenum</title>');
  writeFileSync(join(folder, 'private.txt'), 'beside the pages');
  server = await serve(0, pages);
  const address = new URL(server.url);
  [port, token] = [address.port, address.searchParams.get('token')];
});
afterAll(() => server.close());

/** Every request goes to the test's own server; only the headers differ. */
async function statusOf(path: string, headers = {}) {
  const [response] = await once(get({ host: '127.0.0.1', port, path, headers }), 'response');
  return response.resume().statusCode;
}

async function connect(path: string, headers = {}) {
  const socket = new WebSocket(`ws://127.0.0.1:${port}${path}`, { headers });
  await once(socket, 'open');
  return socket;
}

test('each server is on loopback, with a token of its own', async () => {
  const other = await serve(0, pages);
  await other.close();
  expect(new URL(other.url).hostname).toBe('127.0.0.1');
  expect(other.url).not.toContain(token);
});

test.each([
  ['its own page', () => ({ Origin: `http://127.0.0.1:${port}` })],
  ["a tunnel's other port", () => ({ Host: 'localhost:9000', Origin: 'http://localhost:9000' })],
])('%s is answered', async (_, headers) => {
  expect(await statusOf(`/?token=${token}`, headers())).toBe(200);
  const socket = await connect(`/?token=${token}`, headers());
  socket.send(encodeMessage({ id: 7, channel: 'project:current', request: {} }));
  const [reply] = await once(socket, 'message');
  expect(decodeMessage(reply)).toEqual({ id: 7, result: { ok: true, value: null } });
});

test.each([
  ['no token', () => '/'],
  ['no token, by the name of the page', () => '/index.html'],
  ['part of the token', () => `/?token=${token.slice(0, -1)}`],
  ['another token', () => `/?token=${'a'.repeat(token.length)}`],
  ['a token with more bytes than letters', () => `/?token=${'%C3%A9'.repeat(token.length)}`],
])('a request with %s is refused', async (_, path) => {
  expect(await statusOf(path())).toBe(403);
  await expect(connect(path())).rejects.toThrow('403');
});

test.each([
  { Origin: 'http://other.example' },
  { Origin: 'null' },
  { Origin: 'http://127.0.0.1:1' },
  { Host: 'other.example', Origin: 'http://other.example' },
  { Host: 'localhost.other.example' },
])('a request with %o is refused despite its token', async (headers) => {
  expect(await statusOf(`/?token=${token}`, headers)).toBe(403);
  await expect(connect(`/?token=${token}`, headers)).rejects.toThrow('403');
});

test('no file but the pages is served', async () => {
  expect(await statusOf(`/../private.txt?token=${token}`)).toBe(404);
  expect(await statusOf(`/..%2Fprivate.txt?token=${token}`)).toBe(404);
});

test('a garbled message closes its socket, and not the server', async () => {
  const socket = await connect(`/?token=${token}`);
  socket.send(Uint8Array.of(0x9f, 0x1c));
  expect((await once(socket, 'close'))[0]).toBe(1003);
  expect(await statusOf(`/?token=${token}`)).toBe(200);
});
