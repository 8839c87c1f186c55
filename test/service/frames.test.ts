import { once } from 'node:events';
import { PassThrough, Readable } from 'node:stream';
import { expect, test } from 'vitest';
import { readFrames, writeFrame } from '../../solver/service/frames.ts';

test('messages survive a pipe that hands over one byte at a time, and breaks off', async () => {
  const messages = [{ values: Float32Array.of(1.5, NaN) }, { text: 'µm' }, { lost: true }];
  const written = new PassThrough();
  for (const message of messages) writeFrame(written, message);
  const bytes = [...written.read().subarray(0, -1)].map((byte) => Buffer.of(byte));

  const pipe = Readable.from(bytes, { objectMode: false });
  const received: unknown[] = [];
  readFrames(pipe, (message) => received.push(message));
  await once(pipe, 'end');
  expect(received).toEqual(messages.slice(0, 2));
});
