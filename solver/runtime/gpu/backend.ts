import { BackendFailure, type Backend } from '../backend.ts';
import { openDeviceThread } from './device-thread.ts';
import type { Limits } from './device.ts';
import { GpuExecutor } from './executor.ts';

/** Whole arrays do not fill the banks to the brim. */
const PACKING = 0.8;

export interface GpuOptions {
  /** An adapter that runs on the processor is correct, and slower than any other back end. */
  acceptsSoftware: boolean;
  /** In place of the adapter's own. */
  limits?: Partial<Limits>;
}

/** Throws a BackendFailure if there is no adapter. */
export async function openGpu({ acceptsSoftware, limits }: GpuOptions): Promise<Backend> {
  const device = await openDeviceThread();
  const { description, isSoftware, banks, bankLength } = Object.assign(device.adapter, limits);
  if (isSoftware && !acceptsSoftware) {
    device.release();
    const message = `The only WebGPU adapter, ${description}, runs in software.`;
    throw new BackendFailure(message, 'Ask for the gpu back end by name to use it.', true);
  }
  const mostValues = PACKING * banks * bankLength;
  const gigabytes = (values: number) => `${Number(((4 * values) / 1e9).toPrecision(3))} GB`;

  function admit(values: number) {
    const tooLarge = (limit: string) =>
      new BackendFailure(
        `The mesh needs ${gigabytes(values)} on the GPU (${description}), ${limit}.`,
        'Use fewer cells, or another back end.',
      );
    if (values > mostValues) throw tooLarge(`whose buffers hold ${gigabytes(mostValues)}`);
    const count = Math.ceil(values / bankLength);
    try {
      device.call('tryAllocating', Array<number>(count).fill(Math.ceil(values / count)));
    } catch {
      throw tooLarge('which has less than that free');
    }
  }

  return {
    name: 'gpu',
    device: isSoftware ? `${description}, in software` : description,
    isEmulated: isSoftware,
    threads: 1,
    epsilon: 2 ** -23,
    cellStepsPerBatch: isSoftware ? 5e6 : 2e8,
    mostValues,
    admit,
    start: (arena, workload) => new GpuExecutor(device, arena, workload),
    close: () => device.release(),
  };
}
