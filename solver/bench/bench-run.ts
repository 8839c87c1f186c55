// What the benchmarks of one `plenum bench` share, and what each gives back.
import { InputError } from '../case/problem.ts';
import type { BackendName } from '../runtime/backend.ts';
import { templateDocument } from '../service/templates.ts';
import { withBackend } from '../simulation/choose-backend.ts';
import { prepareCase } from '../simulation/prepare-case.ts';
import { timeForwardStep, type PeerRun } from './openfoam.ts';
import { timeTrials, type Timing, type Trial } from './timing.ts';

export interface Target {
  name: string;
  /** Null if the peer or the back end that it needs is missing. */
  measured: number | null;
  atLeast?: number;
  atMost?: number;
  pass: boolean | null;
}

export interface MeasuredRun extends Timing {
  /** Of both processes at their peak, beyond what they take for a tiny mesh. Large meshes only. */
  bytesPerCell?: number;
}

export interface BenchResult {
  runs: MeasuredRun[];
  measurements: Record<string, number | undefined>;
  targets: Target[];
  note?: string;
}

export function target(
  name: string,
  measured: number | undefined,
  limits: Pick<Target, 'atLeast' | 'atMost'>,
): Target {
  const { atLeast = -Infinity, atMost = Infinity } = limits;
  if (measured === undefined) return { name, measured: null, ...limits, pass: null };
  return { name, measured, ...limits, pass: measured >= atLeast && measured <= atMost };
}

/** Below this, a mesh's memory is lost in that of the processes. */
const FEWEST_WEIGHED_CELLS = 100_000;

export class BenchRun {
  private peerRun?: Promise<PeerRun | undefined>;
  private readonly baselines = new Map<string, Timing>();
  private readonly rounds: number;

  constructor(rounds: number) {
    this.rounds = rounds;
  }

  /** rhoCentralFoam's run of the forward step, made once for all that ask. */
  peer(): Promise<PeerRun | undefined> {
    return (this.peerRun ??= timeForwardStep());
  }

  /** Those of the named back ends that this machine has. A GPU in software shows nothing of speed. */
  async backends(...names: BackendName[]): Promise<BackendName[]> {
    const prepared = prepareCase(templateDocument('blast'));
    const found: BackendName[] = [];
    for (const name of names) {
      const isUseful = await withBackend(
        prepared,
        { backend: name },
        () => undefined,
        ({ backend }) => !backend.isEmulated,
      ).catch((error: unknown) => {
        if (error instanceof InputError) return false;
        throw error;
      });
      if (isUseful) found.push(name);
    }
    return found;
  }

  async time(trials: Trial[]): Promise<MeasuredRun[]> {
    const runs: MeasuredRun[] = await timeTrials(trials, this.rounds);
    for (const run of runs.filter(({ cells }) => cells >= FEWEST_WEIGHED_CELLS)) {
      const tiny = await this.baseline(run);
      run.bytesPerCell = (run.peakMemory - tiny.peakMemory) / (run.cells - tiny.cells);
    }
    return runs;
  }

  private async baseline({ backend, threads }: Trial): Promise<Timing> {
    const key = `${backend} ${threads}`;
    const trial = { template: 'blast', settings: ['cells=32', 'levels=0'], backend, threads };
    const timing = this.baselines.get(key) ?? (await timeTrials([trial], 1))[0];
    this.baselines.set(key, timing);
    return timing;
  }
}

export type Benchmark = (bench: BenchRun) => Promise<BenchResult>;

/** Runs a benchmark on each of the processor's back ends, and joins the results. */
export const onEachBackend =
  (
    benchmark: (bench: BenchRun, backend: BackendName) => Promise<Partial<BenchResult>>,
  ): Benchmark =>
  async (bench) => {
    const joined: BenchResult = { runs: [], measurements: {}, targets: [] };
    for (const backend of await bench.backends('wasm', 'native')) {
      const { runs = [], measurements = {}, targets = [] } = await benchmark(bench, backend);
      joined.runs.push(...runs);
      joined.targets.push(
        ...targets.map((made) => ({ ...made, name: `${made.name} (${backend})` })),
      );
      for (const [key, value] of Object.entries(measurements))
        joined.measurements[`${backend}.${key}`] = value;
    }
    return joined;
  };
