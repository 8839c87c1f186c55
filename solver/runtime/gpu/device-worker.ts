// The entry point of the thread that owns the GPU. WebGPU answers by promises, and the solver waits
// for this thread instead, so that it reads the same on every back end.
import { parentPort, workerData, type MessagePort } from 'node:worker_threads';
import { causeOf } from '../backend.ts';
import type { Reply, Request } from './device-thread.ts';
import { openDevice } from './device.ts';

const { port, signal } = workerData as { port: MessagePort; signal: Int32Array };

const { create } = await import('webgpu');
// Every index comes from the table of sweeps, so checking each against its buffer only costs time.
const device = await openDevice(create(['enable-dawn-features=disable_robustness']));
parentPort?.postMessage(device?.adapter);

/** When the request that is being answered came. */
let busySince: number | undefined;

function answer(reply: Reply) {
  busySince = undefined;
  port.postMessage(reply);
  Atomics.store(signal, 0, 1);
  Atomics.notify(signal, 0);
}

const LONGEST_NAP = 2;

/** Dawn polls the device as fast as the event loop turns, which would take a whole core. */
function napUntilAnswered(start: number) {
  if (start !== busySince) return;
  Atomics.wait(signal, 0, 0, Math.min((performance.now() - start) / 10, LONGEST_NAP));
  setImmediate(napUntilAnswered, start);
}

if (device) {
  port.on('message', ({ name, inputs }: Request) => {
    const call = device.calls[name].bind(device.calls) as (...inputs: unknown[]) => unknown;
    busySince = performance.now();
    setImmediate(napUntilAnswered, busySince);
    device
      .checked(() => call(...inputs))
      .then(
        (value) => answer({ value }),
        (error: unknown) => answer({ failure: causeOf(error) }),
      );
  });
}
