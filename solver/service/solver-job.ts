// Computes one run, and reports on it as it goes.
import { setImmediate } from 'node:timers/promises';
import { spacedOut, withProgress } from '../case/progress.ts';
import { withBackend } from '../simulation/choose-backend.ts';
import { Simulation } from '../simulation/simulation.ts';
import { checkCase } from './case-check.ts';
import type { SolverCommand, SolverJob, SolverMessage } from './solver-messages.ts';
import { Chore, Reporter, type Weight } from './solver-reporter.ts';

/** The engine, as the solver sees it. */
export interface Link {
  send: (message: SolverMessage) => Promise<unknown>;
  /** The latest, or `resume` if none has come. */
  command: () => SolverCommand;
  nextCommand: () => Promise<unknown>;
}

async function drive(simulation: Simulation, reporter: Reporter, job: SolverJob, link: Link) {
  const chores: [Weight, Chore][] = [
    ['progress', new Chore(200, 0.05)],
    ['fields', new Chore(job.isWatched ? 400 : Infinity, 0.05)],
    ['checkpoint', new Chore(10_000, 0.02)],
  ];
  async function tell(weight: Weight, isPaused = false) {
    const start = performance.now();
    await link.send(reporter.report(simulation, weight, isPaused));
    for (const [chore, timer] of chores) {
      timer.doneSince(start);
      if (chore === weight) break;
    }
  }

  await tell(reporter.lastCheckpoint ? 'fields' : 'snapshot');
  for (;;) {
    const shouldKeep = link.command() === 'resume' && simulation.advance();
    if (link.command() === 'stop') simulation.stop();
    if (simulation.ending) return tell('snapshot');
    const weight = shouldKeep ? 'snapshot' : chores.findLast(([, { isDue }]) => isDue)?.[0];
    if (weight) await tell(weight);
    await setImmediate();
    if (link.command() !== 'pause') continue;
    await tell('checkpoint', true);
    while (link.command() === 'pause') await link.nextCommand();
    await tell('progress');
  }
}

/** If a back end fails and there is another, that one goes on from the last checkpoint. */
export async function runJob(job: SolverJob, link: Link): Promise<void> {
  const reporter = new Reporter(job.checkpoint);
  const listener = spacedOut((work) => void link.send({ work }));
  const prepared = withProgress(listener, () => checkCase(job.document, job.files));
  await withBackend(prepared, job, reporter.log, async (execution) => {
    const simulation = withProgress(
      listener,
      () => new Simulation(prepared, execution, reporter, reporter.lastGoodState()),
    );
    try {
      await drive(simulation, reporter, job, link);
    } finally {
      simulation.close();
    }
  });
}
