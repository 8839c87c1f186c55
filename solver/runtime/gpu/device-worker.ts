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

function answer(reply: Reply) {
  port.postMessage(reply);
  Atomics.store(signal, 0, 1);
  Atomics.notify(signal, 0);
}

if (device) {
  port.on('message', ({ name, inputs }: Request) => {
    const call = device.calls[name] as (...inputs: unknown[]) => unknown;
    device
      .checked(() => call(...inputs))
      .then(
        (value) => answer({ value }),
        (error: unknown) => answer({ failure: causeOf(error) }),
      );
  });
}
