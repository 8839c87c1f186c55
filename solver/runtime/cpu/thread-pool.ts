import { MessageChannel, Worker, type MessagePort } from 'node:worker_threads';
import { entryPoint } from '../installation.ts';
import { CONTROL, joinProgram, shareStart, spinWhile, type Program } from './shared-work.ts';

/**
 * Runs passes on the calling thread and its workers. A block's result does not depend on which
 * thread takes it, and a worker that is late is not waited for.
 */
export class ThreadPool {
  private readonly threads: number;
  private readonly control: Int32Array;
  private readonly workers: { worker: Worker; programs: MessagePort }[] = [];
  private readonly works: (() => void)[] = [];

  constructor(threads: number) {
    this.threads = threads;
    const length = CONTROL.cursors + threads * CONTROL.cursorStride;
    this.control = new Int32Array(new SharedArrayBuffer(4 * length));
    for (let thread = 1; thread < threads; thread++) {
      const { port1, port2 } = new MessageChannel();
      const workerData = { control: this.control, thread, programs: port2 };
      const worker = new Worker(entryPoint('pool-worker'), { workerData, transferList: [port2] });
      worker.unref();
      this.workers.push({ worker, programs: port1 });
    }
  }

  load(program: Program): void {
    for (const { programs } of this.workers) programs.postMessage(program);
    this.control[CONTROL.program]++;
    this.works[program.place] = joinProgram(program, this.control, 0);
  }

  close(): void {
    for (const { worker, programs } of this.workers.splice(0)) {
      programs.close();
      void worker.terminate();
    }
  }

  /** Runs a program's pass on `count` blocks, whose directories the table lists from `list` on. */
  run(place: number, pass: number, list: number, count: number): void {
    const { control, threads } = this;
    control[CONTROL.place] = place;
    control[CONTROL.pass] = pass;
    control[CONTROL.list] = list;
    control[CONTROL.count] = count;
    for (let thread = 0; thread < threads; thread++) {
      const first = shareStart(count, thread, threads);
      control[CONTROL.cursors + thread * CONTROL.cursorStride] = first;
    }
    Atomics.add(control, CONTROL.epoch, 1);
    if (Atomics.load(control, CONTROL.sleeping) > 0) Atomics.notify(control, CONTROL.epoch);
    this.works[place]();
    Atomics.add(control, CONTROL.epoch, 1);
    for (let working; (working = Atomics.load(control, CONTROL.working)) > 0;) {
      if (!spinWhile(control, CONTROL.working, working)) {
        Atomics.wait(control, CONTROL.working, working, 0.05);
      }
    }
    if (control[CONTROL.failed]) throw new Error('A solver thread failed.');
  }
}
