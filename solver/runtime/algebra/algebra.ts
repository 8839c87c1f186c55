// Linear algebra in an arena's heap, on the threads of a run. Sums are taken in a fixed order, so
// neither their number nor the back end changes a result.
import type { Space } from '../../kernel/program.ts';
import type { Arena, StoredField } from '../arena.ts';
import type { Tasks } from '../backend.ts';
import type { Range } from '../range-allocator.ts';
import { INSTRUCTIONS, TASKS } from './algebra-code.ts';
import { paddedSize } from './dense-code.ts';

export interface Heap {
  arena: Arena;
  field: StoredField;
  /** The unknowns of a cell. */
  size: number;
  tasks: Tasks;
}

/** Instructions for one thread to follow in order. */
export class Script {
  words = new Int32Array(1024);
  length = 0;

  add(instruction: keyof typeof INSTRUCTIONS, a = 0, b = 0, c = 0): void {
    if (this.length === this.words.length) {
      const larger = new Int32Array(2 * this.length);
      larger.set(this.words);
      this.words = larger;
    }
    const { words, length } = this;
    words[length] = INSTRUCTIONS[instruction];
    words[length + 1] = a;
    words[length + 2] = b;
    words[length + 3] = c;
    this.length += 4;
  }
}

/** Holds memory until it is released, all at once. */
export class Algebra {
  readonly heap: Heap;
  /** The doubles of a cell's part of a vector, and of a block. */
  readonly width: number;
  readonly blockLength: number;
  private readonly held: [Space, Range][] = [];

  constructor(heap: Heap) {
    this.heap = heap;
    this.width = paddedSize(heap.size);
    this.blockLength = this.width * heap.size;
  }

  /** Valid until the next allocation. */
  get doubles(): Float64Array {
    return this.heap.field.data;
  }

  get integers(): Int32Array {
    const { buffer, byteOffset, length } = this.doubles;
    return new Int32Array(buffer, byteOffset, 2 * length);
  }

  hold(space: Space, range: Range): number {
    this.held.push([space, range]);
    return range.start;
  }

  /** Slots of any space, which hold whatever was there before. */
  takeSlots(space: Space, count: number): number {
    return this.hold(space, this.heap.arena.allocate(space, count));
  }

  /** Doubles that start at a cache line. Without a value they are not touched, and take no memory yet. */
  take(count: number, value?: number): number {
    const start = this.takeSlots(this.heap.field.space, 8 * Math.ceil(count / 8));
    if (value !== undefined) this.doubles.fill(value, start, start + count);
    return start;
  }

  /** Returns the index of the first among `integers`. */
  takeIntegers(values: ArrayLike<number>): number {
    const start = 2 * this.take(Math.ceil(values.length / 2));
    this.integers.set(values, start);
    return start;
  }

  /** Returns a function that runs one kind of task on each of some lists of integers, in any order. */
  listTasks(tasks: number[]): (kind: keyof typeof TASKS) => void {
    const { arena } = this.heap;
    const list = this.takeSlots(arena.tableSpace, tasks.length);
    arena.integers.set(tasks, list);
    return (kind) => {
      this.heap.tasks(TASKS[kind], list, tasks.length);
    };
  }

  store(script: Script): number {
    script.add('end');
    return this.takeIntegers(script.words.subarray(0, script.length));
  }

  release(): void {
    for (const [space, range] of this.held.splice(0)) this.heap.arena.release(space, range);
  }
}
