// The entry point of the engine's background thread.
import { parentPort } from 'node:worker_threads';
import { spacedOut, withProgress } from '../../case/progress.ts';
import { problemsOf } from '../failures.ts';
import type { Order, Report } from './background.ts';
import { jobs } from './jobs.ts';

const tell = (report: Report) => parentPort?.postMessage(report);

/** The readers remember what they made of these very arrays. */
let files = new Map<string, Uint8Array>();

parentPort?.on('message', ({ job, values, fileNames, newFiles }: Order) => {
  files = new Map([...files, ...newFiles].filter(([name]) => fileNames.includes(name)));
  const perform = jobs[job] as (...given: unknown[]) => unknown;
  const listener = spacedOut((work) => tell({ work }));
  try {
    tell({ ok: true, value: withProgress(listener, () => perform(files, ...values)) });
  } catch (error) {
    tell({ ok: false, problems: problemsOf(error) });
  }
});
