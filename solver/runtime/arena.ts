import type { Addresses, Field, Space } from '../kernel/program.ts';
import { maximumPages } from '../kernel/wasm/module.ts';
import { memoryLimit, OutOfMemory } from './memory.ts';
import { RangeAllocator, type Range } from './range-allocator.ts';

const PAGE_BYTES = 65536;
const UNIFORM_BYTES = 1024;
/** A vector load may reach past the last slot of the last array. */
const OVERRUN_BYTES = 64;
const GROWTH = 2;

export class StoredField implements Field {
  readonly space: Space;
  readonly index: number;
  /** As they stand in the arena, which may be behind a device. */
  values: Float64Array = new Float64Array(0);
  private watcher: (() => void) | undefined = undefined;

  constructor(space: Space, index: number) {
    this.space = space;
    this.index = index;
  }

  /** The current values. Fetch them anew after any pass, and any allocation, which may move them. */
  get data(): Float64Array {
    if (this.watcher) {
      this.watcher();
      this.watcher = undefined;
    }
    return this.values;
  }

  get isWatched(): boolean {
    return this.watcher !== undefined;
  }

  /** Calls `watcher` once, before the host next looks at the data. */
  watch(watcher: () => void): void {
    this.watcher = watcher;
  }
}

interface Region {
  slotBytes: number;
  /** It has one array, and a field is that array from the field's index on. */
  holdsRecords: boolean;
  capacity: number;
  allocator: RangeAllocator;
  /** The address of each of its arrays. */
  offsets: number[];
}

function createMemory(pages: number, isWide: boolean): WebAssembly.Memory {
  const size = isWide ? BigInt : Number;
  const descriptor = {
    initial: size(pages),
    maximum: size(maximumPages(isWide)),
    shared: true,
    address: isWide ? 'i64' : 'i32',
  };
  return new WebAssembly.Memory(descriptor as WebAssembly.MemoryDescriptor);
}

/** An array takes an odd number of cache lines, so that arrays read together share no cache set. */
const arrayBytes = (region: Region, capacity: number) =>
  64 * (Math.ceil((capacity * region.slotBytes) / 64) | 1);

/** All of a run's arrays in one shared WebAssembly memory: uniforms, a table, and the fields. */
export class Arena implements Addresses {
  memory: WebAssembly.Memory;
  isWide: boolean;
  /** Rises whenever arrays move, which outdates compiled kernels. */
  version = 0;
  uniformValues = new Float64Array(0) as Float64Array;
  /** Sweeps, their lists and the blocks' directories. */
  integers = new Int32Array(0) as Int32Array;
  readonly uniforms = 0;
  readonly tableSpace: Space;
  readonly fields: StoredField[] = [];
  private readonly regions = new Map<Space, Region>();
  private uniformCount = 0;

  constructor(isWide = false) {
    this.isWide = isWide;
    this.memory = createMemory(1, isWide);
    this.tableSpace = this.addSpace('table', false, 4);
    this.region(this.tableSpace).offsets.push(UNIFORM_BYTES);
    // Index 0 stands for "no sweep".
    this.allocate(this.tableSpace, 1);
  }

  get table(): number {
    return this.region(this.tableSpace).offsets[0];
  }

  /** The bytes that hold something. Spare capacity is never touched, and so takes no memory. */
  get usedBytes(): number {
    const bytes = ([space, { allocator }]: [Space, Region]) =>
      allocator.end * this.bytesPerSlot(space);
    return [...this.regions].reduce((total, entry) => total + bytes(entry), 0);
  }

  /** For each space, one past its highest slot in use. */
  get slotsInUse(): Map<Space, number> {
    return new Map([...this.regions].map(([space, { allocator }]) => [space, allocator.end]));
  }

  bytesPerSlot(space: Space): number {
    const { slotBytes, offsets } = this.region(space);
    return slotBytes * offsets.length;
  }

  field(field: Field): number {
    const { offsets, holdsRecords } = this.region(field.space);
    return holdsRecords ? offsets[0] + 8 * field.index : offsets[field.index];
  }

  addSpace(name: string, isScratch = false, slotBytes = 8): Space {
    const space = { name, isScratch };
    const allocator = new RangeAllocator();
    this.regions.set(space, {
      slotBytes,
      holdsRecords: false,
      capacity: 0,
      allocator,
      offsets: [],
    });
    return space;
  }

  /** Fields are added before their space has any slots. */
  addField(space: Space): StoredField {
    const region = this.region(space);
    if (region.capacity > 0) throw new Error(`The ${space.name} space is already laid out.`);
    const field = new StoredField(space, region.offsets.push(0) - 1);
    this.fields.push(field);
    return field;
  }

  addFields(space: Space, count: number): StoredField[] {
    return Array.from({ length: count }, () => this.addField(space));
  }

  /** One array for records of any length, whose members are the fields 0, 1, 2… at their first slot. */
  addHeap(): StoredField {
    const space = this.addSpace('heap');
    this.region(space).holdsRecords = true;
    return this.addField(space);
  }

  addUniform(): number {
    return this.uniformCount++;
  }

  /** The slots hold whatever was there before. */
  allocate(space: Space, count: number): Range {
    const { allocator, capacity } = this.region(space);
    const range = allocator.take(count);
    if (allocator.end <= capacity) return range;
    const needed = allocator.end;
    try {
      const roomy = GROWTH * needed;
      const fits = this.bytesWith(new Map([[space, roomy]])) < memoryLimit();
      this.reserve(new Map([[space, fits ? roomy : Math.ceil(1.05 * needed)]]));
    } catch (error) {
      allocator.giveBack(range);
      throw error;
    }
    return range;
  }

  release(space: Space, range: Range): void {
    this.region(space).allocator.giveBack(range);
  }

  /** The size of the memory if some spaces had these capacities. */
  bytesWith(capacities: Map<Space, number>): number {
    let bytes = UNIFORM_BYTES;
    for (const [space, region] of this.regions) {
      const capacity = Math.max(region.capacity, capacities.get(space) ?? 0);
      bytes += region.offsets.length * arrayBytes(region, capacity);
    }
    return bytes;
  }

  /** Gives some spaces at least these capacities, keeping all values. */
  reserve(capacities: Map<Space, number>): void {
    const bytes = this.bytesWith(capacities);
    if (bytes > memoryLimit()) throw new OutOfMemory(bytes);
    const before = this.memory;
    this.growTo(Math.ceil((bytes + OVERRUN_BYTES) / PAGE_BYTES));
    const memory = new Uint8Array(this.memory.buffer);
    // Arrays only move up, so the highest goes first.
    let top = bytes;
    let hasMoved = this.memory !== before;
    for (const [space, region] of [...this.regions].reverse()) {
      const kept = Math.min(region.allocator.end, region.capacity) * region.slotBytes;
      region.capacity = Math.max(region.capacity, capacities.get(space) ?? 0);
      for (let index = region.offsets.length - 1; index >= 0; index--) {
        top -= arrayBytes(region, region.capacity);
        const from = region.offsets[index];
        if (from !== top) memory.copyWithin(top, from, from + kept);
        hasMoved ||= from !== top;
        region.offsets[index] = top;
      }
    }
    if (hasMoved || capacities.has(this.tableSpace)) this.version++;
    this.renewViews();
  }

  private growTo(pages: number): void {
    const { buffer } = this.memory;
    const extra = pages - buffer.byteLength / PAGE_BYTES;
    if (pages > maximumPages(this.isWide)) {
      this.isWide = true;
      this.memory = createMemory(pages, true);
      new Uint8Array(this.memory.buffer).set(new Uint8Array(buffer));
    } else if (extra > 0) {
      this.memory.grow((this.isWide ? BigInt(extra) : extra) as number);
    }
  }

  private renewViews(): void {
    const { buffer } = this.memory;
    this.uniformValues = new Float64Array(buffer, this.uniforms, UNIFORM_BYTES / 8);
    this.integers = new Int32Array(buffer, this.table, this.region(this.tableSpace).capacity);
    for (const field of this.fields) {
      field.values = new Float64Array(buffer, this.field(field), this.region(field.space).capacity);
    }
  }

  private region(space: Space): Region {
    const region = this.regions.get(space);
    if (!region) throw new Error(`The ${space.name} space belongs to another arena.`);
    return region;
  }
}
