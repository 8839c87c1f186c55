// The entry point of the process that computes one run. If it dies, the engine loses only the run.
import { once } from 'node:events';
import { setImmediate } from 'node:timers/promises';
import { withBackend } from '../simulation/choose-backend.ts';
import { prepareCase } from '../simulation/prepare-case.ts';
import { Simulation } from '../simulation/simulation.ts';
import { problemsOf } from './failures.ts';
import { onStopSignal } from './signals.ts';
import type { SolverCommand, SolverJob, SolverMessage } from './solver-messages.ts';
import { Chore, Reporter, type Weight } from './solver-reporter.ts';

const send = (message: SolverMessage) => new Promise((resolve) => process.send?.(message, resolve));

let command: SolverCommand = 'resume';

async function drive(simulation: Simulation, reporter: Reporter, job: SolverJob) {
  const chores: [Weight, Chore][] = [
    ['progress', new Chore(200, 0.05)],
    ['fields', new Chore(job.isWatched ? 400 : Infinity, 0.05)],
    ['checkpoint', new Chore(10_000, 0.02)],
  ];
  async function tell(weight: Weight, isPaused = false) {
    const start = performance.now();
    await send(reporter.report(simulation, weight, isPaused));
    for (const [chore, timer] of chores) {
      timer.doneSince(start);
      if (chore === weight) break;
    }
  }

  await tell(reporter.lastCheckpoint ? 'fields' : 'snapshot');
  for (let isLast = false; !isLast;) {
    const shouldKeep = command === 'resume' && simulation.advance();
    if (command === 'stop') simulation.stop();
    isLast = simulation.ending !== undefined;
    const weight =
      shouldKeep || isLast ? 'snapshot' : chores.findLast(([, { isDue }]) => isDue)?.[0];
    if (weight) await tell(weight);
    await setImmediate();
    if (command !== 'pause' || isLast) continue;
    await tell('checkpoint', true);
    await whilePaused();
    await tell('progress');
  }
}

async function whilePaused() {
  while (command === 'pause') await once(process, 'message');
}

async function solve(job: SolverJob) {
  const reporter = new Reporter(job.checkpoint);
  const prepared = prepareCase(job.document, job.files);
  await withBackend(prepared, job, reporter.log, async (execution) => {
    const simulation = new Simulation(prepared, execution, reporter, reporter.lastGoodState());
    await drive(simulation, reporter, job);
  });
}

// Ctrl+C, a closed terminal and a batch system signal the engine and this process alike.
onStopSignal(() => process.emit('message', 'stop', undefined));
process.on('disconnect', () => process.exit());
process.on('message', (message: SolverJob | SolverCommand) => {
  if (typeof message === 'string') {
    if (command !== 'stop') command = message;
    return;
  }
  void solve(message)
    .catch((error: unknown) => send({ refusal: problemsOf(error) }))
    .finally(() => process.exit());
});
