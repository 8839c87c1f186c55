// Stands in for the engine process: each channel is one way for an engine to behave.
import { writeFileSync } from 'node:fs';
import type { RequestMessage } from '../../solver/service/contract.ts';
import { readFrames, writeFrame } from '../../solver/service/frames.ts';

const project = process.argv.at(2);

readFrames(process.stdin, (message) => {
  const { id, channel, request } = message as RequestMessage;
  const reply = (value: unknown) => writeFrame(process.stdout, { id, result: { ok: true, value } });
  if (channel === 'echo') reply(request);
  if (channel === 'echo-later') setTimeout(() => reply(request), 100);
  if (channel === 'project') reply(project ?? null);
  if (channel === 'die') process.kill(process.pid, 'SIGKILL');
  if (channel === 'announce') {
    writeFrame(process.stdout, { event: request });
    reply(null);
  }
});

process.stdin.on('end', () => {
  if (project) setTimeout(() => writeFileSync(project, 'saved'), 200);
});
