import { Worker } from 'node:worker_threads';
import { errorAt, InputError, type Problem } from '../../case/problem.ts';
import { cancellation, type Work } from '../../case/progress.ts';
import { entryPoint } from '../../runtime/installation.ts';
import type { CaseFiles } from '../../simulation/case-region.ts';
import type { Result } from '../contract.ts';
import type { Arguments, JobName, Outcome } from './jobs.ts';

export interface Order {
  job: JobName;
  values: unknown[];
  fileNames: string[];
  /** Those that the order before did not have. */
  newFiles: CaseFiles;
}

export type Report = Result<unknown> | { work: Work };

function breakdown({ message }: Error): Problem {
  const text = `Reading or meshing broke off: ${message}`;
  return errorAt('', 'work/failed', text, 'Use a smaller file, or fewer cells or levels.');
}

/** A thread for reading and meshing, which does its jobs in turn and can be stopped in any. */
export class Background {
  private worker?: Worker;
  private sent: CaseFiles = new Map();
  private waiting: ((result: Result<unknown>) => void)[] = [];
  private readonly onWork: (work: Work) => void;

  constructor(onWork: (work: Work) => void) {
    this.onWork = onWork;
  }

  /** Rejects with an InputError. */
  async run<Name extends JobName>(job: Name, files: CaseFiles, ...values: Arguments<Name>) {
    const worker = this.start();
    const isNew = ([name, bytes]: [string, Uint8Array]) => this.sent.get(name) !== bytes;
    const newFiles = new Map([...files].filter(isNew));
    worker.postMessage({ job, values, fileNames: [...files.keys()], newFiles } satisfies Order);
    this.sent = files;
    worker.ref();
    const result = await new Promise<Result<unknown>>((resolve) => this.waiting.push(resolve));
    if (result.ok) return result.value as Outcome<Name>;
    throw new InputError(...result.problems);
  }

  /** Ends the job under way, and those that wait for it. */
  cancel(): void {
    if (this.waiting.length > 0) this.stop();
  }

  stop(problem = cancellation()): void {
    void this.worker?.removeAllListeners('message').terminate();
    this.worker = undefined;
    this.sent = new Map();
    for (const resolve of this.waiting.splice(0)) resolve({ ok: false, problems: [problem] });
  }

  /** Called ahead of the first job, this saves it the wait for the thread. */
  start(): Worker {
    if (this.worker) return this.worker;
    const worker = new Worker(entryPoint('background-worker'));
    worker.on('message', (report: Report) => {
      if ('work' in report) this.onWork(report.work);
      else this.waiting.shift()?.(report);
      if (this.waiting.length === 0) worker.unref();
    });
    worker.on('error', (error: Error) => {
      if (this.worker === worker) this.stop(breakdown(error));
    });
    worker.unref();
    return (this.worker = worker);
  }
}
