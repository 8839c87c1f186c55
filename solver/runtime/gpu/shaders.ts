import type { Kernel, Pass } from '../../kernel/program.ts';
import { exponentOf, rescale, type Exponents } from '../../kernel/rescale.ts';
import type { Placement } from '../../kernel/wgsl/bindings.ts';
import { stageShader, tickShader } from '../../kernel/wgsl/clock.ts';
import { sweepShader } from '../../kernel/wgsl/sweep.ts';
import type { Workload } from '../backend.ts';
import type { Dispatch } from './device-job.ts';

/** A workload in single precision: the unit of each field, its shaders, and the order to run them in. */
export class Shaders {
  private readonly workload: Workload;
  private readonly exponents: Exponents;
  private readonly kernels: Kernel[];
  private readonly rescaled: Kernel[];

  constructor(workload: Workload) {
    const sizes = [...workload.typicalSizes()];
    this.workload = workload;
    this.exponents = new Map(sizes.map(([key, size]) => [key, exponentOf(size)]));
    const { stepping } = workload;
    if (stepping && !stepping.isSteady) {
      this.exponents.set(stepping.uniforms.step, this.exponents.get(stepping.pace) ?? 0);
    }
    this.kernels = [...new Set(workload.passes.flatMap((pass) => pass.kernels))];
    this.rescaled = this.kernels.map((kernel) => rescale(kernel, this.exponents));
  }

  unitOf(key: Parameters<Exponents['get']>[0]): number {
    return 2 ** (this.exponents.get(key) ?? 0);
  }

  /** The kernels, then the clock's tick, then one for each stage. */
  sources(placement: Placement): string[] {
    const { stepping } = this.workload;
    const sweeps = this.rescaled.map((kernel) => sweepShader(kernel, placement));
    if (!stepping) return sweeps;
    const work = { ...stepping, paceUnit: this.unitOf(stepping.pace) };
    const stages = stepping.stages.map(({ start }) => stageShader(work, placement, start));
    return [...sweeps, tickShader(work, placement), ...stages];
  }

  /** Leaves out the kernels for which no block has work. */
  ofPass({ kernels }: Pass, blocks: number, hasWork: (kernel: Kernel) => boolean): Dispatch[] {
    return kernels
      .filter(hasWork)
      .map((kernel) => ({ shader: this.kernels.indexOf(kernel), groups: blocks }));
  }

  get tick(): Dispatch {
    return { shader: this.kernels.length, groups: 1 };
  }

  stageClock(stage: number): Dispatch {
    return { shader: this.kernels.length + 1 + stage, groups: 1 };
  }
}
