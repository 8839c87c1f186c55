import type { Arena } from '../arena.ts';
import type { Backend, Batch, BatchEnd, BlockList, Executor, Tasks, Workload } from '../backend.ts';
import type { Code } from './shared-work.ts';
import { ThreadPool } from './thread-pool.ts';

/** Keeps two threads' scratch slots off each other's cache lines. */
const SCRATCH_GAP = 16;

export const CPU_TRAITS = {
  epsilon: Number.EPSILON,
  cellStepsPerBatch: 5e6,
  mostValues: Infinity,
} satisfies Partial<Backend>;

/** Works on the arena itself. `link` gives the code for where the arrays lie at that moment. */
export function cpuExecutor(
  arena: Arena,
  { passes, stepping, scratch }: Workload,
  threads: number,
  link: () => Code,
): Executor {
  const scratchSlots = scratch.slots + SCRATCH_GAP;
  arena.allocate(scratch.space, threads * scratchSlots);
  const pool = new ThreadPool(threads);
  let blocks: BlockList = { count: 0, directories: 0, tallies: 0 };
  let programs = 0;

  function load(linkCode: () => Code): Tasks {
    const place = programs++;
    let linkedVersion: number | undefined;
    return (index, list, count) => {
      if (linkedVersion !== arena.version) {
        pool.load({ place, code: linkCode(), scratchSlots });
        linkedVersion = arena.version;
      }
      pool.run(place, index, list, count);
    };
  }

  const runPass = load(link);
  const run: Executor['run'] = (pass) => {
    runPass(passes.indexOf(pass), blocks.directories, blocks.count);
  };
  const loadModule: Executor['loadModule'] = (compile) =>
    load(() => ({ module: compile(), memory: arena.memory, table: arena.table }));

  function leastOf(values: Float64Array) {
    const { integers } = arena;
    let least = Infinity;
    for (let n = 0; n < blocks.count; n++) {
      least = Math.min(least, values[integers[blocks.tallies + n]]);
    }
    return least;
  }

  function march({ steps: mostSteps, time, endTime, cfl }: Batch): BatchEnd {
    if (!stepping) throw new Error('This workload has no time step.');
    const { stages, isSteady, uniforms } = stepping;
    let [steps, pace] = [0, leastOf(stepping.pace.data)];
    for (; steps < mostSteps && time < endTime && pace > 0; steps++) {
      const length = isSteady ? 0 : Math.min(cfl * pace, endTime - time);
      arena.uniformValues[uniforms.step] = isSteady ? cfl : length;
      for (const stage of stages) {
        arena.uniformValues[uniforms.time] = time + stage.start * length;
        stage.passes.forEach(run);
      }
      time = length === endTime - time ? endTime : time + length;
      pace = leastOf(stepping.pace.data);
    }
    return { steps, time, pace };
  }

  return { accept: (list) => (blocks = list), run, march, loadModule, close: () => pool.close() };
}
