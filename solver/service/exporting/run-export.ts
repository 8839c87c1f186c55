// An export has a process of its own, so that it holds up nothing and can be ended at any moment.
import { fork } from 'node:child_process';
import { errorAt, InputError, type Problem } from '../../case/problem.ts';
import { cancellation, type Work } from '../../case/progress.ts';
import { entryPoint } from '../../runtime/installation.ts';
import type { ExportMessage, ExportOrder, StagedOrder } from './orders.ts';
import { writeAtomically } from './staging.ts';

interface Watch {
  signal: AbortSignal;
  onWork: (work: Work) => void;
}

function writeInProcess(order: StagedOrder, path: string, { signal, onWork }: Watch) {
  const child = fork(entryPoint('export-process'), {
    serialization: 'advanced',
    execArgv: [],
    stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
    signal,
    killSignal: 'SIGKILL',
  });
  let outcome: Exclude<ExportMessage, { work: Work }> | undefined;
  child.on('message', (message: ExportMessage) => {
    if ('work' in message) onWork(message.work);
    else outcome = message;
  });
  // A process that has gone, or never started, is reported when it closes.
  child.on('error', () => undefined);
  child.send(order, () => undefined);
  return new Promise<Problem[]>((resolve, reject) => {
    child.on('close', (code, killer) => {
      const message = `The export broke off (${killer ?? `exit status ${code}`}), perhaps for lack of memory.`;
      const remedy = 'Close other programs, or export a smaller picture or mesh.';
      const ending = signal.aborted
        ? { problems: [cancellation()] }
        : (outcome ?? { problems: [errorAt(path, 'export/died', message, remedy)] });
      if ('warnings' in ending) resolve(ending.warnings);
      else reject(new InputError(...ending.problems));
    });
  });
}

/** Resolves with any warnings. If it rejects, with an InputError, no file has changed. */
export const runExport = (path: string, order: ExportOrder, watch: Watch) =>
  writeAtomically(path, (file, staging) =>
    writeInProcess({ ...order, file, staging }, path, watch),
  );
