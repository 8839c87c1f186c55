import { spawn } from 'node:child_process';
import { InputError } from '../case/problem.ts';
import { memberOf } from '../case/shape.ts';
import { serve } from '../service/server.ts';
import { onStopSignal } from '../service/signals.ts';
import { badOption, EXIT, print, say, type JsonOption } from './output.ts';

function openInBrowser(url: string) {
  const openers: Partial<Record<string, string[]>> = {
    darwin: ['open'],
    win32: ['rundll32', 'url.dll,FileProtocolHandler'],
  };
  const [command, ...options] = openers[process.platform] ?? ['xdg-open'];
  spawn(command, [...options, url], { stdio: 'ignore', detached: true })
    .on('error', () => {
      say('No browser could be started. Open the address in one.');
    })
    .unref();
}

export async function serveWindow(
  path: string | undefined,
  options: JsonOption & { port: number; open?: boolean },
) {
  const server = await serve(options.port).catch((error: unknown) => {
    if (memberOf(error, 'syscall') !== 'listen') throw error;
    throw badOption(
      '--port',
      `Port ${options.port} is taken or not allowed.`,
      'Choose another, or leave it out.',
    );
  });
  const stopped = new Promise<void>(onStopSignal);
  try {
    const opened =
      path === undefined ? undefined : await server.engine.call('project:open', { path });
    if (opened?.ok === false) throw new InputError(...opened.problems);
    print(options, { url: server.url }, () => server.url);
    say('Plenum is at that address, on this machine only. Ctrl+C ends it.');
    if (options.open) openInBrowser(server.url);
    await stopped;
    return EXIT.success;
  } finally {
    await server.close();
  }
}
