// The device holds the current values, and the arena is a copy that is brought up to date field by
// field, when the host looks at one.
import type { Kernel, Pass, Space } from '../../kernel/program.ts';
import { CLOCK, PLACE } from '../../kernel/wgsl/bindings.ts';
import { LARGEST_SINGLE } from '../../kernel/wgsl/dialect.ts';
import { StoredField, type Arena } from '../arena.ts';
import {
  BackendFailure,
  type Batch,
  type BatchEnd,
  type BlockList,
  type Executor,
  type Workload,
} from '../backend.ts';
import { packBanks, type Banks } from './banks.ts';
import type { Dispatch, Transfer } from './device-job.ts';
import type { DeviceThread } from './device-thread.ts';
import { Shaders } from './shaders.ts';

/** Room for a mesh to grow before its buffers are made anew, tried in this order. */
const HEADROOMS = [1.4, 1];

/** A space this small is read back whole, as one round trip costs more than its values. */
const FEW_SLOTS = 2 ** 16;

let jobCount = 0;

export class GpuExecutor implements Executor {
  private readonly id = jobCount++;
  private readonly device: DeviceThread;
  private readonly arena: Arena;
  private readonly workload: Workload;
  /** Those that kernels have written since the host last had them. */
  private readonly outdated = new Set<StoredField>();
  private loaded?: { shaders: Shaders; banks: Banks };
  private blocks: BlockList = { count: 0, directories: 0, tallies: 0 };
  /** The slots in use in each space, when the device was last told. */
  private slots = new Map<Space, number>();
  private busyDomains = new Map<number, boolean>();
  private lastPace = 0;

  constructor(device: DeviceThread, arena: Arena, workload: Workload) {
    this.device = device;
    this.arena = arena;
    this.workload = workload;
  }

  accept(blocks: BlockList): void {
    const { arena, workload } = this;
    const slots = arena.slotsInUse.set(
      workload.scratch.space,
      blocks.count * workload.scratch.slots,
    );
    const capacities = this.loaded?.banks.capacities;
    const fits = [...slots].every(([space, count]) => count <= (capacities?.get(space) ?? -1));
    if (!fits) this.download([...this.outdated]);
    Object.assign(this, { blocks, slots, busyDomains: new Map(), lastPace: 0 });
    if (!fits) this.allocate();

    const changed = arena.fields.filter(
      (field) => !field.space.isScratch && (!fits || !field.isWatched),
    );
    const places = new Uint32Array(PLACE.fields + arena.fields.length);
    places[PLACE.blocks] = blocks.count;
    places[PLACE.directories] = blocks.directories;
    places[PLACE.tallies] = blocks.tallies;
    places[PLACE.scratchSlots] = workload.scratch.slots;
    places.set(this.program.banks.starts, PLACE.fields);
    const table = arena.integers.subarray(0, slots.get(arena.tableSpace));
    this.device.call('upload', this.id, places, table, this.transfers(changed));
    for (const field of changed) this.watch(field);
  }

  run(pass: Pass): void {
    this.device.call('submit', this.id, this.clock({}), this.dispatchesOf(pass));
  }

  march({ steps, time, endTime, cfl }: Batch): BatchEnd {
    const { stepping } = this.workload;
    if (!stepping) throw new Error('This workload has no time step.');
    const { shaders } = this.program;
    const unit = shaders.unitOf(stepping.pace);
    // Steps past the end do nothing, but are not free.
    const enough = Math.ceil((1.1 * (endTime - time)) / (cfl * this.lastPace)) || 0;
    const mostSteps = Math.min(steps, enough);
    const step = stepping.stages.flatMap(({ start, passes }, stage) => [
      ...(start > 0 && !stepping.isSteady ? [shaders.stageClock(stage)] : []),
      ...passes.flatMap((pass) => this.dispatchesOf(pass)),
    ]);
    const dispatches = Array.from({ length: mostSteps }, () => [...step, shaders.tick]).flat();
    const span = Math.min((endTime - time) / unit, LARGEST_SINGLE);
    const clock = this.clock({ steps: -1, mostSteps, cfl, startTime: time, span });
    this.device.call('submit', this.id, clock, [shaders.tick, ...dispatches]);

    const end = this.device.call('readClock', this.id);
    this.lastPace = unit * end[CLOCK.pace];
    return {
      steps: end[CLOCK.steps],
      time: end[CLOCK.hasLanded] ? endTime : Math.min(time + unit * end[CLOCK.elapsed], endTime),
      pace: this.lastPace,
    };
  }

  /** The arena keeps the last state, if the device can still give it. */
  close(): void {
    this.device.release(this.id);
  }

  private get program() {
    if (!this.loaded) throw new Error('The device has no mesh yet.');
    return this.loaded;
  }

  private allocate() {
    const { arena, device } = this;
    const shaders = this.loaded?.shaders ?? new Shaders(this.workload);
    for (const headroom of this.loaded ? HEADROOMS : [1]) {
      const roomy = [...this.slots].map(([space, n]) => [space, Math.ceil(headroom * n)] as const);
      const banks = packBanks(arena.fields, new Map(roomy), device.adapter);
      const table = banks?.capacities.get(arena.tableSpace) ?? Infinity;
      if (!banks || table > device.adapter.bankLength) continue;
      device.call('create', this.id, { table, banks: banks.lengths }, shaders.sources(banks));
      this.loaded = { shaders, banks };
      return;
    }
    const message = `The mesh does not fit the buffers of the GPU (${device.adapter.description}).`;
    throw new BackendFailure(message, 'Use fewer cells or levels, or another back end.');
  }

  private clock(values: Partial<Record<keyof typeof CLOCK, number>>): Float32Array {
    const { shaders } = this.program;
    const uniforms = this.arena.uniformValues.map((value, index) => value / shaders.unitOf(index));
    const clock = new Float32Array(CLOCK.uniforms + uniforms.length);
    for (const [name, value] of Object.entries(values))
      clock[CLOCK[name as keyof typeof CLOCK]] = value;
    clock.set(uniforms, CLOCK.uniforms);
    return clock;
  }

  private dispatchesOf(pass: Pass): Dispatch[] {
    for (const { field } of pass.kernels.flatMap((kernel) => kernel.outputs)) {
      if (field.space.isScratch || !(field instanceof StoredField)) continue;
      this.outdated.add(field);
      this.watch(field);
    }
    return this.program.shaders.ofPass(pass, this.blocks.count, (kernel) => this.hasWork(kernel));
  }

  private hasWork({ domain: { index } }: Kernel): boolean {
    const { integers } = this.arena;
    const { directories, count } = this.blocks;
    const isBusy =
      this.busyDomains.get(index) ??
      integers.subarray(directories, directories + count).some((at) => integers[at + index] !== 0);
    this.busyDomains.set(index, isBusy);
    return isBusy;
  }

  /** A field that the host has looked at is no longer watched, and counts as changed. */
  private watch(field: StoredField) {
    field.watch(() => {
      if (!this.outdated.has(field)) return;
      const isSmall = (this.slots.get(field.space) ?? 0) <= FEW_SLOTS;
      const company = [...this.outdated].filter(({ space }) => isSmall && space === field.space);
      this.download(isSmall ? company : [field]);
    });
  }

  private download(fields: StoredField[]) {
    if (fields.length > 0) this.device.call('download', this.id, this.transfers(fields));
    for (const field of fields) this.outdated.delete(field);
  }

  private transfers(fields: StoredField[]): Transfer[] {
    const { shaders, banks } = this.program;
    return fields.flatMap((field) => {
      const { bank, place } = banks.of(field);
      const values = field.values.subarray(0, this.slots.get(field.space));
      const transfer = { values, bank, start: banks.starts[place], unit: shaders.unitOf(field) };
      return values.length > 0 ? transfer : [];
    });
  }
}
