import { NO_OPENFOAM, type PeerRun } from './openfoam.ts';
import { timeTemplate } from './timing.ts';

export interface Target {
  name: string;
  /** Null if the peer that it needs is missing. */
  measured: number | null;
  atLeast?: number;
  atMost?: number;
  pass: boolean | null;
}

export interface BenchResult {
  measurements: Record<string, number | undefined>;
  targets: Target[];
  note?: string;
}

function target(
  name: string,
  measured: number | undefined,
  limits: Pick<Target, 'atLeast' | 'atMost'>,
): Target {
  const { atLeast = -Infinity, atMost = Infinity } = limits;
  if (measured === undefined) return { name, measured: null, ...limits, pass: null };
  return { name, measured, ...limits, pass: measured >= atLeast && measured <= atMost };
}

/** `peer` gives rhoCentralFoam's run of the forward step, which is made once for all that ask. */
type Benchmark = (peer: () => Promise<PeerRun | undefined>) => Promise<BenchResult>;

export const benchmarks: Record<string, Benchmark> = {
  async 'forward-step'(peer) {
    const theirs = await peer();
    const { seconds, solveSeconds, cells, steps } = await timeTemplate('forward-step', 1);
    return {
      measurements: {
        seconds,
        solveSeconds,
        cells,
        steps,
        peerSeconds: theirs?.seconds,
        peerCells: theirs?.cells,
        peerSteps: theirs?.steps,
      },
      targets: [
        target(
          'Times faster than rhoCentralFoam, on one thread',
          theirs && theirs.seconds / seconds,
          { atLeast: 8 },
        ),
      ],
      note: theirs ? undefined : NO_OPENFOAM,
    };
  },

  async 'solid-motor'(peer) {
    const theirs = await peer();
    const { seconds, solveSeconds, cells, steps, levels } = await timeTemplate('solid-motor', 1);
    return {
      measurements: { seconds, solveSeconds, cells, steps, peerSeconds: theirs?.seconds },
      targets: [
        target(
          "Share of rhoCentralFoam's time for the forward step, on one thread",
          theirs && seconds / theirs.seconds,
          { atMost: 0.5 },
        ),
        target('Levels of refinement', levels, { atLeast: 2 }),
      ],
      note: theirs ? undefined : NO_OPENFOAM,
    };
  },

  async blast() {
    const blast = (cells: number, threads: number) =>
      timeTemplate('blast', threads, `cells=${cells}`, 'levels=0', 'endTime=0.05');
    const [small, one, two] = [await blast(32, 2), await blast(512, 1), await blast(512, 2)];
    const rate = ({ cells, steps, solveSeconds }: typeof one) => (cells * steps) / solveSeconds;
    return {
      measurements: {
        cellStepsPerSecondOnOneThread: rate(one),
        cellStepsPerSecondOnTwoThreads: rate(two),
        peakMemory: two.peakMemory,
        peakMemoryOfSmallRun: small.peakMemory,
      },
      targets: [
        target('Speed-up on two threads, at 512²', rate(two) / rate(one), { atLeast: 1.7 }),
        // Both processes, beyond what they take for any run.
        target(
          'Bytes a cell, at 512²',
          (two.peakMemory - small.peakMemory) / (two.cells - small.cells),
          { atMost: 600 },
        ),
      ],
    };
  },
};
