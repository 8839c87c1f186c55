import { once } from 'node:events';
import { MessageChannel, receiveMessageOnPort, Worker } from 'node:worker_threads';
import { BackendFailure, causeOf } from '../backend.ts';
import { entryPoint } from '../installation.ts';
import type { Adapter, DeviceCalls } from './device.ts';

export interface Request {
  name: keyof DeviceCalls;
  inputs: unknown[];
}

export type Reply = { value: unknown } | { failure: string };

export interface DeviceThread {
  adapter: Adapter;
  /** Blocks until the device's thread has answered. Throws a BackendFailure. */
  call: <Name extends keyof DeviceCalls>(
    name: Name,
    ...inputs: Parameters<DeviceCalls[Name]>
  ) => Awaited<ReturnType<DeviceCalls[Name]>>;
  /** For calls that only free something, which a lost device has done already. */
  release: (id?: number) => void;
}

const HOW_TO_GET_ONE =
  "Install your GPU's Vulkan driver and loader (on Debian: libvulkan1). To try it without a GPU, set VK_ICD_FILENAMES to Chromium's vk_swiftshader_icd.json.";

/** A device that is silent for this many milliseconds counts as lost. */
const PATIENCE = 600_000;

/** Throws a BackendFailure if there is no adapter. */
export async function openDeviceThread(): Promise<DeviceThread> {
  const { port1: port, port2 } = new MessageChannel();
  const signal = new Int32Array(new SharedArrayBuffer(4));
  const worker = new Worker(entryPoint('device-worker'), {
    workerData: { port: port2, signal },
    transferList: [port2],
  });
  const [adapter] = (await once(worker, 'message').catch((error: unknown) => {
    const remedy = 'Install Plenum with its optional dependencies, of which webgpu is one.';
    throw new BackendFailure(`WebGPU cannot start: ${causeOf(error)}.`, remedy, true);
  })) as [Adapter | undefined];
  worker.unref();
  if (!adapter) throw new BackendFailure('WebGPU found no adapter.', HOW_TO_GET_ONE, true);

  let isLost = false;
  function ask(request: Request): Reply {
    if (isLost) return { failure: 'the device is closed' };
    Atomics.store(signal, 0, 0);
    port.postMessage(request);
    isLost = Atomics.wait(signal, 0, 0, PATIENCE) === 'timed-out';
    return isLost
      ? { failure: 'it does not answer' }
      : (receiveMessageOnPort(port)?.message as Reply);
  }

  return {
    adapter,
    call(name, ...inputs) {
      const reply = ask({ name, inputs });
      if ('value' in reply) return reply.value as never;
      throw new BackendFailure(
        `The GPU (${adapter.description}) failed: ${reply.failure.replace(/\.$/, '')}.`,
        'Close other programs that use it, update its driver, or choose another back end.',
      );
    },
    release(id) {
      ask(id === undefined ? { name: 'close', inputs: [] } : { name: 'destroy', inputs: [id] });
      if (id !== undefined) return;
      isLost = true;
      port.close();
    },
  };
}
