// Messages on a pipe, each behind its length. Node's own IPC format would not do: Electron and the
// engine run different versions of V8.
import type { Readable, Writable } from 'node:stream';
import { decodeMessage, encodeMessage } from './wire.ts';

const HEADER_BYTES = 4;

export function writeFrame(stream: Writable, message: unknown): void {
  const body = encodeMessage(message);
  const header = Buffer.alloc(HEADER_BYTES);
  header.writeUInt32LE(body.length);
  stream.write(Buffer.concat([header, body]));
}

export function readFrames(stream: Readable, onMessage: (message: unknown) => void): void {
  let length: number | undefined;
  stream.on('readable', () => {
    for (let bytes; (bytes = stream.read(length ?? HEADER_BYTES) as Buffer | null);) {
      // A stream that ends hands over what it has, however short.
      if (bytes.length < (length ?? HEADER_BYTES)) return;
      if (length === undefined) {
        length = bytes.readUInt32LE();
      } else {
        length = undefined;
        onMessage(decodeMessage(bytes));
      }
    }
  });
}
