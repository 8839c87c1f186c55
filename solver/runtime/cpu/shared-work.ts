// What the leading thread and its workers both do: take blocks from a list and run a pass on them.
import { loadPasses, type NativeCode } from '../native/koffi.ts';

/** Places in the shared control array. Those that change often have a cache line each. */
export const CONTROL = {
  /** Odd while a pass is open to workers. */
  epoch: 0,
  pass: 1,
  list: 2,
  count: 3,
  /** Counts the programs posted to the workers. */
  program: 4,
  /** Which of the programs has the pass. */
  place: 5,
  working: 16,
  sleeping: 32,
  failed: 33,
  /** The first of the threads' cursors. */
  cursors: 48,
  cursorStride: 16,
} as const;

export interface WasmCode {
  module: WebAssembly.Module;
  memory: WebAssembly.Memory;
  table: number;
}

export type Code = WasmCode | NativeCode;

/** What a thread needs to run kernels. */
export interface Program {
  /** It replaces any earlier program of the same place. */
  place: number;
  code: Code;
  /** Each thread's share of the scratch space. */
  scratchSlots: number;
}

function instantiate({ module, memory, table }: WasmCode) {
  const { exports } = new WebAssembly.Instance(module, { plenum: { memory } });
  const integers = new Int32Array(memory.buffer, table);
  const passes = Object.values(exports) as ((directory: number, scratch: number) => void)[];
  return passes.map((pass) => (from: number, to: number, scratch: number) => {
    for (let block = from; block < to; block++) pass(integers[block], scratch);
  });
}

export const shareStart = (count: number, thread: number, threads: number) =>
  Math.floor((count * thread) / threads);

/**
 * Returns a function that runs the open pass until no block is left. A thread starts on its own
 * share, which is still in its cache, and then helps the others. Each bite is a quarter of what is
 * left, so that there are few bites and the threads still finish together.
 */
export function joinProgram({ code, scratchSlots }: Program, control: Int32Array, thread: number) {
  const passes = 'module' in code ? instantiate(code) : loadPasses(code);
  const threads = (control.length - CONTROL.cursors) / CONTROL.cursorStride;

  return () => {
    const pass = passes[control[CONTROL.pass]];
    const list = control[CONTROL.list];
    for (let offset = 0; offset < threads; offset++) {
      const owner = (thread + offset) % threads;
      const cursor = CONTROL.cursors + owner * CONTROL.cursorStride;
      const end = shareStart(control[CONTROL.count], owner + 1, threads);
      for (let left; (left = end - Atomics.load(control, cursor)) > 0;) {
        const bite = threads === 1 ? left : Math.max(left >> 2, 1);
        const first = Atomics.add(control, cursor, bite);
        pass(list + first, list + Math.min(first + bite, end), thread * scratchSlots);
      }
    }
  };
}

const SPINS = 100_000;

/** Waits briefly without sleeping, as passes follow each other faster than a thread wakes. */
export function spinWhile(control: Int32Array, index: number, value: number): boolean {
  for (let spin = 0; spin < SPINS; spin++) {
    if (Atomics.load(control, index) !== value) return true;
  }
  return false;
}
