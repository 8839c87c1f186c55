// One workload's buffers and pipelines. This runs in the device's thread.
import { BINDING, CLOCK, MOST_PLACES } from '../../kernel/wgsl/bindings.ts';

/** The flags of GPUBufferUsage, GPUShaderStage and GPUMapMode, which Dawn does not make global. */
export const USAGE = { mapRead: 1, copyFrom: 4, copyTo: 8, uniform: 64, storage: 128 } as const;
const COMPUTE_STAGE = 4;
const MAP_READ = 1;

const CLOCK_BYTES = 4 * (CLOCK.uniforms + 128);

/** A field's values on the host, and where they lie on the device in units of `unit`. */
export interface Transfer {
  values: Float64Array;
  bank: number;
  start: number;
  unit: number;
}

/** A shader by its index, run with one workgroup for each block or with a single one. */
export interface Dispatch {
  shader: number;
  groups: number;
}

export class DeviceJob {
  private readonly device: GPUDevice;
  private readonly places: GPUBuffer;
  private readonly clock: GPUBuffer;
  private readonly table: GPUBuffer;
  private readonly banks: GPUBuffer[];
  private readonly bindGroup: GPUBindGroup;
  private readonly pipelines: GPUComputePipeline[];

  /** `compiled` holds the pipelines of earlier jobs, by their source. */
  constructor(
    device: GPUDevice,
    sizes: { table: number; banks: number[] },
    shaders: string[],
    compiled: Map<string, GPUComputePipeline>,
  ) {
    const storage = (size: number) =>
      device.createBuffer({ size, usage: USAGE.storage | USAGE.copyFrom | USAGE.copyTo });
    this.device = device;
    this.places = device.createBuffer({
      size: 4 * MOST_PLACES,
      usage: USAGE.uniform | USAGE.copyTo,
    });
    this.clock = storage(CLOCK_BYTES);
    this.table = storage(4 * sizes.table);
    this.banks = sizes.banks.map((length) => storage(4 * length));

    const types: GPUBufferBindingType[] = [];
    types[BINDING.places] = 'uniform';
    types[BINDING.table] = 'read-only-storage';
    const layout = device.createBindGroupLayout({
      entries: this.buffers.map((_, binding) => ({
        binding,
        visibility: COMPUTE_STAGE,
        buffer: { type: types.at(binding) ?? 'storage' },
      })),
    });
    const entries = this.buffers.map((buffer, binding) => ({ binding, resource: { buffer } }));
    this.bindGroup = device.createBindGroup({ layout, entries });
    this.pipelines = shaders.map((code) => {
      const pipeline =
        compiled.get(code) ??
        device.createComputePipeline({
          layout: device.createPipelineLayout({ bindGroupLayouts: [layout] }),
          compute: { module: device.createShaderModule({ code }), entryPoint: 'main' },
        });
      compiled.set(code, pipeline);
      return pipeline;
    });
  }

  /** In the order of their bindings. */
  private get buffers(): GPUBuffer[] {
    return [this.places, this.table, this.clock, ...this.banks];
  }

  upload(places: Uint32Array, table: Int32Array, fields: Transfer[]): void {
    const { queue } = this.device;
    queue.writeBuffer(this.places, 0, new Uint32Array(places));
    queue.writeBuffer(this.table, 0, new Int32Array(table));
    for (const { values, bank, start, unit } of fields) {
      const singles = new Float32Array(values.length);
      for (let slot = 0; slot < values.length; slot++) singles[slot] = values[slot] / unit;
      queue.writeBuffer(this.banks[bank], 4 * start, singles);
    }
  }

  async download(fields: Transfer[]): Promise<void> {
    await Promise.all(
      fields.map(async ({ values, bank, start, unit }) => {
        const singles = await this.read(this.banks[bank], start, values.length);
        for (let slot = 0; slot < values.length; slot++) values[slot] = singles[slot] * unit;
      }),
    );
  }

  /** Sets the clock and queues the work, without waiting for it. */
  submit(clock: Float32Array, dispatches: Dispatch[]): void {
    const { device } = this;
    const widest = device.limits.maxComputeWorkgroupsPerDimension;
    device.queue.writeBuffer(this.clock, 0, new Float32Array(clock));
    const encoder = device.createCommandEncoder();
    const pass = encoder.beginComputePass();
    pass.setBindGroup(0, this.bindGroup);
    for (const { shader, groups } of dispatches) {
      const rows = Math.ceil(groups / widest);
      pass.setPipeline(this.pipelines[shader]);
      pass.dispatchWorkgroups(Math.ceil(groups / rows), rows);
    }
    pass.end();
    device.queue.submit([encoder.finish()]);
  }

  readClock(): Promise<Float32Array> {
    return this.read(this.clock, 0, CLOCK.uniforms);
  }

  destroy(): void {
    for (const buffer of this.buffers) buffer.destroy();
  }

  private async read(source: GPUBuffer, start: number, length: number): Promise<Float32Array> {
    const { device } = this;
    const staging = device.createBuffer({ size: 4 * length, usage: USAGE.mapRead | USAGE.copyTo });
    try {
      const encoder = device.createCommandEncoder();
      encoder.copyBufferToBuffer(source, 4 * start, staging, 0, 4 * length);
      device.queue.submit([encoder.finish()]);
      await staging.mapAsync(MAP_READ);
      return new Float32Array(staging.getMappedRange().slice(0));
    } finally {
      staging.destroy();
    }
  }
}
