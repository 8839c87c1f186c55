import { withBackend, type BackendRequest } from './choose-backend.ts';
import type { Execution } from './create-flow.ts';
import { UNHEARD } from './marcher.ts';
import type { PreparedCase } from './prepare-case.ts';
import type { BlockRecord, RunEnding, Standing } from './records.ts';
import { Simulation } from './simulation.ts';

export interface Solved {
  ending: RunEnding;
  standing: Standing;
  blocks: BlockRecord[];
  /** Of the back end that ran. */
  epsilon: number;
}

/** Runs a case to its end in this process, without a project. Its threads have ended on return. */
export const solve = (
  prepared: PreparedCase,
  options: BackendRequest & Pick<Execution, 'regularSweeps'> = {},
): Promise<Solved> =>
  withBackend(prepared, options, UNHEARD.log, (execution) => {
    const { regularSweeps } = options;
    const simulation = new Simulation(prepared, { ...execution, regularSweeps }, UNHEARD);
    try {
      while (!simulation.ending) simulation.advance();
      const blocks = simulation.blocks().map((block) => {
        const values = block.values();
        return { ...block, values: () => values };
      });
      const { epsilon } = execution.backend;
      return { ending: simulation.ending, standing: simulation.standing(), blocks, epsilon };
    } finally {
      simulation.close();
    }
  });
