// The entry point of the engine behind the desktop window. It talks over its standard streams.
import { Engine } from './engine.ts';
import { readFrames, writeFrame } from './frames.ts';
import { onStopSignal } from './signals.ts';

const engine = new Engine((event) => {
  writeFrame(process.stdout, { event });
});

const path = process.argv.at(2);
const opened = path === undefined ? undefined : await engine.call('project:open', { path });
/** The window learns that its file did not open when it first asks for the project. */
let refusal = opened?.ok === false ? opened : undefined;

async function answer(message: unknown) {
  const reply = await engine.answer(message);
  if (!reply || !('id' in reply)) return;
  const isFirstLook = refusal && (message as { channel: string }).channel === 'project:current';
  writeFrame(process.stdout, isFirstLook ? { id: reply.id, result: refusal } : reply);
  if (isFirstLook) refusal = undefined;
}

let closing: Promise<void> | undefined;
const shutDown = () => void (closing ??= engine.close().finally(() => process.exit()));

readFrames(process.stdin, (message) => void answer(message));
process.stdin.on('end', shutDown);
process.stdout.on('error', () => undefined);
onStopSignal(shutDown);
