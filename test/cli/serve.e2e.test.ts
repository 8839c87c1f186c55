import { expect, test } from 'vitest';
import { terminals } from './plenum.ts';

const newTerminal = terminals();

test('serve prints the address of the built page, and ends on Ctrl+C', async () => {
  const { start, plenum } = newTerminal();
  const server = start('serve', '--json');
  await server.said(/Ctrl\+C/);
  await expect.poll(() => server.output.stdout).toContain('}');
  const { url } = JSON.parse(server.output.stdout);
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\?token=[\w-]{32}$/);
  expect(await (await fetch(url)).text()).toContain('<script');

  const second = await plenum('serve', '--port', new URL(url).port);
  expect(second.status).toBe(2);
  expect(second.stderr).toContain('--port');

  server.child.kill('SIGINT');
  expect((await server.ended).status).toBe(0);
});

test('serve refuses a file that is no project', async () => {
  const { plenum, write } = newTerminal();
  write('notes.plenum', 'Buy propellant.');
  const { status, stdout, stderr } = await plenum('serve', 'notes.plenum');
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toContain('not a Plenum project');
});
