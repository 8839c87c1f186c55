import { MessageChannel, Worker, type MessagePort } from 'node:worker_threads';
import type { Pass } from '../kernel/program.ts';
import type { WasmCompiler } from '../kernel/wasm-module.ts';
import type { Arena } from './arena.ts';
import { entryPoint } from './installation.ts';
import type { Range } from './range-allocator.ts';
import { CONTROL, joinProgram, shareStart, spinWhile } from './shared-work.ts';

export interface PoolSettings {
  compile: WasmCompiler;
  threads: number;
  /** Each thread's share of the scratch spaces. */
  scratchSlots: number;
}

/**
 * Runs passes on the calling thread and its workers. A block's result does not depend on which
 * thread takes it, and a worker that is late is not waited for.
 */
export class ThreadPool {
  private readonly arena: Arena;
  private readonly settings: PoolSettings;
  private readonly control: Int32Array;
  private readonly workers: { worker: Worker; programs: MessagePort }[] = [];
  private readonly passes: Pass[] = [];
  private compiled: { version: number; work: () => void } | undefined;

  constructor(arena: Arena, settings: PoolSettings) {
    this.arena = arena;
    this.settings = settings;
    const length = CONTROL.cursors + settings.threads * CONTROL.cursorStride;
    this.control = new Int32Array(new SharedArrayBuffer(4 * length));
    for (let thread = 1; thread < settings.threads; thread++) {
      const { port1, port2 } = new MessageChannel();
      const workerData = { control: this.control, thread, programs: port2 };
      const worker = new Worker(entryPoint('pool-worker'), { workerData, transferList: [port2] });
      worker.unref();
      this.workers.push({ worker, programs: port1 });
    }
  }

  /** Returns a function that runs the pass on a list of blocks' directories. */
  add(pass: Pass): (blocks: Range) => void {
    const index = this.passes.push(pass) - 1;
    this.compiled = undefined;
    return (blocks) => {
      this.run(index, blocks);
    };
  }

  close(): void {
    for (const { worker, programs } of this.workers.splice(0)) {
      programs.close();
      void worker.terminate();
    }
  }

  private run(pass: number, blocks: Range): void {
    const { control, settings } = this;
    if (this.compiled?.version !== this.arena.version) this.compiled = this.compile();
    control[CONTROL.pass] = pass;
    control[CONTROL.list] = blocks.start;
    control[CONTROL.count] = blocks.count;
    for (let thread = 0; thread < settings.threads; thread++) {
      const first = shareStart(blocks.count, thread, settings.threads);
      control[CONTROL.cursors + thread * CONTROL.cursorStride] = first;
    }
    Atomics.add(control, CONTROL.epoch, 1);
    if (Atomics.load(control, CONTROL.sleeping) > 0) Atomics.notify(control, CONTROL.epoch);
    this.compiled.work();
    Atomics.add(control, CONTROL.epoch, 1);
    for (let working; (working = Atomics.load(control, CONTROL.working)) > 0;) {
      if (!spinWhile(control, CONTROL.working, working)) {
        Atomics.wait(control, CONTROL.working, working, 0.05);
      }
    }
    if (control[CONTROL.failed]) throw new Error('A solver thread failed.');
  }

  private compile() {
    const { arena, control, settings } = this;
    const program = {
      module: settings.compile(this.passes, arena),
      memory: arena.memory,
      table: arena.table,
      scratchSlots: settings.scratchSlots,
    };
    for (const { programs } of this.workers) programs.postMessage(program);
    control[CONTROL.program]++;
    return { version: arena.version, work: joinProgram(program, control, 0) };
  }
}
