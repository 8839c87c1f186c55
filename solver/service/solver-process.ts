// The entry point of the process that computes one run. If it dies, the engine loses only the run.
import { once } from 'node:events';
import { problemsOf } from './failures.ts';
import { onStopSignal } from './signals.ts';
import { runJob } from './solver-job.ts';
import type { EngineOrder, Retuning, SolverCommand, SolverMessage } from './solver-messages.ts';

const send = (message: SolverMessage) => new Promise((resolve) => process.send?.(message, resolve));

let command: SolverCommand = 'resume';
const retunings: Retuning[] = [];

// Ctrl+C, a closed terminal and a batch system signal the engine and this process alike.
onStopSignal(() => process.emit('message', 'stop', undefined));
process.on('disconnect', () => process.exit());
process.on('message', (message: EngineOrder) => {
  if (typeof message === 'string') {
    if (command !== 'stop') command = message;
    return;
  }
  if ('retuning' in message) {
    retunings.push(message.retuning);
    return;
  }
  void runJob(message, {
    send,
    command: () => command,
    takeRetuning: () => retunings.shift(),
    nextMessage: () => once(process, 'message'),
  })
    .catch((error: unknown) => send({ refusal: problemsOf(error) }))
    .finally(() => process.exit());
});
