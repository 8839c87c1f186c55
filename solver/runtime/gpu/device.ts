// A WebGPU device, as the calls that its thread answers.
import { BINDING } from '../../kernel/wgsl/bindings.ts';
import { DeviceJob, USAGE, type Dispatch, type Transfer } from './device-job.ts';

export interface Limits {
  groupSize: number;
  /** How many buffers of fields a shader may bind, and the most values in each. */
  banks: number;
  bankLength: number;
}

export interface Adapter extends Limits {
  description: string;
  isSoftware: boolean;
}

const SOFTWARE = /swiftshader|llvmpipe|lavapipe|softpipe|software|basic render|\bwarp\b/i;
const MOST_PIPELINES = 500;

/** Undefined if there is no adapter. */
export async function openDevice(gpu: GPU) {
  const found = await gpu.requestAdapter({ powerPreference: 'high-performance' });
  if (!found) return undefined;
  const { info } = found;
  const { maxBufferSize, maxStorageBufferBindingSize, maxStorageBuffersPerShaderStage } =
    found.limits;
  const device = await found.requestDevice({
    requiredLimits: { maxBufferSize, maxStorageBufferBindingSize, maxStorageBuffersPerShaderStage },
  });
  const isSoftware = info.isFallbackAdapter || SOFTWARE.test(`${info.device} ${info.description}`);
  const adapter: Adapter = {
    description: info.description || info.device || info.vendor,
    isSoftware,
    // In software, a barrier costs a switch between all of a group's threads.
    groupSize: isSoftware ? 16 : 128,
    banks: Math.min(maxStorageBuffersPerShaderStage - (BINDING.firstBank - 1), 16),
    // Some drivers fail on a buffer of 2 GB or more, whatever their limits say.
    bankLength: Math.floor(Math.min(maxBufferSize, maxStorageBufferBindingSize, 2 ** 31 - 4) / 4),
  };

  let loss: string | undefined;
  void device.lost.then(({ message }) => (loss = message));
  const jobs = new Map<number, DeviceJob>();
  const compiled = new Map<string, GPUComputePipeline>();

  function jobOf(id: number) {
    const job = jobs.get(id);
    if (!job) throw new Error('The job has ended.');
    return job;
  }

  function destroy(id: number) {
    jobs.get(id)?.destroy();
    jobs.delete(id);
  }

  const calls = {
    /** Replaces the job of that id, if there is one. */
    create(id: number, sizes: { table: number; banks: number[] }, shaders: string[]) {
      destroy(id);
      if (compiled.size > MOST_PIPELINES) compiled.clear();
      jobs.set(id, new DeviceJob(device, sizes, shaders, compiled));
    },
    upload: (id: number, places: Uint32Array, table: Int32Array, fields: Transfer[]) =>
      jobOf(id).upload(places, table, fields),
    download: (id: number, fields: Transfer[]) => jobOf(id).download(fields),
    submit: (id: number, clock: Float32Array, dispatches: Dispatch[]) =>
      jobOf(id).submit(clock, dispatches),
    readClock: (id: number) => jobOf(id).readClock(),
    destroy,
    /** WebGPU does not tell how much memory is free, except by failing to allocate it. */
    tryAllocating(lengths: number[]) {
      const buffers = lengths.map((length) =>
        device.createBuffer({ size: 4 * length, usage: USAGE.storage }),
      );
      for (const buffer of buffers) buffer.destroy();
    },
    close: () => device.destroy(),
  };

  /** WebGPU reports errors apart from the call that made them. This throws them. */
  async function checked<Value>(call: () => Value): Promise<Awaited<Value>> {
    const filters = ['internal', 'validation', 'out-of-memory'] as const;
    for (const filter of filters) device.pushErrorScope(filter);
    const outcome = Promise.resolve().then(call);
    await outcome.catch(() => undefined);
    const errors = await Promise.all(filters.map(() => device.popErrorScope()));
    const cause = errors.find((error) => error !== null)?.message ?? loss;
    if (cause !== undefined) throw new Error(cause);
    return await outcome;
  }

  // Dawn lives as long as `gpu` is referred to.
  return { gpu, adapter, calls, checked };
}

export type Device = NonNullable<Awaited<ReturnType<typeof openDevice>>>;
export type DeviceCalls = Device['calls'];
