import { packArray, packShape, type Precision } from '../project/packing.ts';
import { litterCollector } from '../runtime/memory.ts';
import type { Listener } from '../simulation/marcher.ts';
import type { Sample } from '../simulation/records.ts';
import type { Simulation } from '../simulation/simulation.ts';
import type { SolverReport } from './solver-messages.ts';

/** What a report carries beside the monitors, from the lightest to the heaviest. */
export type Weight = 'progress' | 'fields' | 'checkpoint' | 'snapshot';

/** Gathers what a simulation has to tell, and packs it into reports. */
export class Reporter implements Listener {
  private readonly samples: Sample[] = [];
  private readonly lines: string[] = [];
  private readonly discard = litterCollector();
  private sentShapes = new Set<string>();

  readonly log = (line: string) => void this.lines.push(line);
  readonly sample = (sample: Sample) => void this.samples.push(sample);

  report(simulation: Simulation, weight: Weight, isPaused = false): SolverReport {
    const report: SolverReport = {
      status: simulation.ending ?? (isPaused ? 'paused' : 'running'),
      standing: simulation.standing(),
      samples: this.samples.splice(0),
      log: this.lines.splice(0),
    };
    if (weight === 'progress') return report;

    // States on the way are for looking at; the last one is for numbers.
    const precision = simulation.ending ? 'double' : 'single';
    const blocks = simulation.blocks();
    report.blocks = blocks.map(({ key, shape, values }) => ({
      key,
      shape: this.sentShapes.has(key) ? undefined : packShape(shape()),
      values: values().map((array) => this.pack(array, precision)),
    }));
    this.sentShapes = new Set(blocks.map(({ key }) => key));
    if (weight === 'fields') return report;
    const checkpoint = simulation.checkpoint((values) => this.pack(values, 'double'));
    return { ...report, save: { isProvisional: weight === 'checkpoint', checkpoint } };
  }

  private pack(values: Float64Array, precision: Precision) {
    this.discard(values.byteLength);
    return packArray(values, precision);
  }
}

/** Spaces out a chore, so that it takes no more than a share of the time. */
export class Chore {
  private readonly interval: number;
  private readonly share: number;
  private due: number;

  constructor(milliseconds: number, share: number) {
    this.interval = milliseconds;
    this.share = share;
    this.due = performance.now() + milliseconds;
  }

  get isDue(): boolean {
    return performance.now() >= this.due;
  }

  doneSince(start: number): void {
    const now = performance.now();
    this.due = now + Math.max(this.interval, (now - start) / this.share);
  }
}
