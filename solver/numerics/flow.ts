import type { Assembler } from '../kernel/wasm/module.ts';
import type { Carrier } from '../physics/model.ts';
import type { StoredField } from '../runtime/arena.ts';
import type { Backend, Batch, BatchEnd, Executor } from '../runtime/backend.ts';
import type { BlockMesh } from './block-mesh.ts';
import { valuesAt } from './block.ts';
import { ImplicitEngine } from './implicit/engine.ts';
import { tracePasses, type Method } from './passes.ts';
import type { Storage } from './storage.ts';
import { typicalSizes } from './typical-sizes.ts';

export type LimiterMode = 'free' | 'frozen' | 'fixed';

export interface Machinery {
  backend: Backend;
  /** For the implicit solvers' own code. Missing where they cannot run. */
  assemble?: Assembler;
}

/** A solution on a mesh, and the passes that advance and measure it. */
export class Flow {
  readonly mesh: BlockMesh;
  readonly storage: Storage;
  readonly carrier: Carrier;
  readonly backend: Backend;
  /** What the implicit solvers run on, if the storage provides for them. */
  readonly engine?: ImplicitEngine;
  private readonly executor: Executor;
  private readonly passes: ReturnType<typeof tracePasses>;

  constructor(mesh: BlockMesh, carrier: Carrier, method: Method, { backend, assemble }: Machinery) {
    const { storage } = mesh;
    this.mesh = mesh;
    this.storage = storage;
    this.carrier = carrier;
    this.backend = backend;
    this.passes = tracePasses(storage, carrier, method);
    const stages = this.passes.advance.map((advance, index) => ({
      start: index === 0 ? 0 : method.stages[index - 1].ahead,
      passes: [this.passes.reconstruct, advance],
    }));
    // Children have their parent's cell counts, so no later block is larger.
    const largest = mesh.blocks.reduce((most, { size }) => Math.max(most, size), 0);
    const { isSteady, uniforms, tally, spaces, dimensions } = storage;
    this.executor = backend.start(storage.arena, {
      passes: Object.values(this.passes).flat(),
      stepping: { stages, pace: tally.pace, isSteady, uniforms },
      scratch: { space: spaces.flux, slots: dimensions * largest },
      typicalSizes: () => typicalSizes(mesh, carrier),
    });
    if (storage.implicit && assemble)
      this.engine = new ImplicitEngine(storage, carrier, this.executor, assemble);
    this.setLimiters('free');
    this.setUniform(uniforms.slowest, carrier.typicalSpeed / 2);
  }

  /** To be called whenever the mesh or the conserved variables were changed from outside. */
  settle(): void {
    this.accept();
    this.executor.run(this.passes.settle);
  }

  /** To be called when anything else was. */
  accept(): void {
    this.executor.accept(this.mesh.blockList);
  }

  /** Takes some steps, which `restore` can take back. */
  march(batch: Batch): BatchEnd {
    this.backUp();
    return this.executor.march(batch);
  }

  backUp(): void {
    this.executor.run(this.passes.backUp);
  }

  /** From the primitive variables, leaves dU/dt in the work fields. */
  findRates(): void {
    this.steer();
    this.executor.run(this.passes.reconstruct);
    this.executor.run(this.passes.implicit[0]);
  }

  /** To be called when an implicit solver has changed the primitive variables. */
  commit(): void {
    this.executor.run(this.passes.implicit[1]);
  }

  restore(): void {
    this.executor.run(this.passes.restore);
  }

  /** Remembers what a step in dual time has changed since `backUp`. */
  keepChange(): void {
    const { conserved, backup, lastChange } = this.storage.cell;
    for (const block of this.mesh.blocks) {
      lastChange.forEach((field, n) => {
        const [change, now, before] = [field, conserved[n], backup[n]].map((of) => block.box(of));
        for (let cell = 0; cell < change.length; cell++) change[cell] = now[cell] - before[cell];
      });
    }
  }

  /** Every cell was admissible when it last changed. */
  get isHealthy(): boolean {
    return this.smallestOf(this.storage.tally.pace) > 0;
  }

  /** Brings ghosts and limited slopes up to date. */
  reconstruct(time = this.storage.arena.uniformValues[this.storage.uniforms.time]): void {
    this.steer();
    this.setUniform(this.storage.uniforms.time, time);
    this.executor.run(this.passes.reconstruct);
  }

  /** Brings the edges' records and the tallies up to date, and returns each variable's mean squared residual. */
  measure(time: number): number[] {
    this.reconstruct(time);
    this.executor.run(this.passes.measure);
    const squares = this.storage.tally.squaredResiduals;
    return squares.map((field) => this.sumOf(field) / this.mesh.cellCount);
  }

  /** Of a tally over all blocks, in the forest's order. */
  sumOf({ data }: StoredField): number {
    return this.mesh.blocks.reduce((total, { tally }) => total + data[tally], 0);
  }

  largestOf({ data }: StoredField): number {
    return this.mesh.blocks.reduce((most, { tally }) => Math.max(most, data[tally]), -Infinity);
  }

  smallestOf({ data }: StoredField): number {
    return this.mesh.blocks.reduce((least, { tally }) => Math.min(least, data[tally]), Infinity);
  }

  /** Leaves the refinement indicators in the work fields. */
  survey(time: number): void {
    this.setUniform(this.storage.uniforms.time, time);
    this.executor.run(this.passes.survey);
  }

  /** A frozen limiter may fall but not rise, which ends its chatter without losing its bounds. */
  setLimiters(mode: LimiterMode): void {
    this.setUniform(this.storage.uniforms.limiterRise, Number(mode === 'free'));
    this.setUniform(this.storage.uniforms.limiterFall, Number(mode !== 'fixed'));
  }

  /** The scheme is then of first order, until the limiters are set free. */
  flattenSlopes(): void {
    const limiters = this.storage.cell.steady?.limiters ?? [];
    for (const block of this.mesh.blocks) for (const field of limiters) block.box(field).fill(0);
    this.setLimiters('fixed');
  }

  /** The centroid of the first inadmissible cell. */
  findFailure(): number[] | undefined {
    const { cell: cells, tally } = this.storage;
    const block = this.mesh.blocks.find((candidate) => !(tally.pace.data[candidate.tally] > 0));
    let found: number[] | undefined;
    block?.forEachActiveCell((cell) => {
      if (found || this.carrier.isAdmissible(valuesAt(cells.primitive, cell))) return;
      found = valuesAt(cells.centroid, cell);
    });
    return found;
  }

  close(): void {
    this.executor.close();
  }

  setUniform(index: number, value: number): void {
    this.storage.arena.uniformValues[index] = value;
  }

  private steer() {
    const { steering } = this.carrier;
    if (!steering) return;
    const { primitive, inverseVolume } = this.storage.cell;
    let [amount, volume] = [0, 0];
    for (const block of this.mesh.blocks) {
      block.forEachActiveCell((cell) => {
        amount += steering.weight(valuesAt(primitive, cell)) / inverseVolume.data[cell];
        volume += 1 / inverseVolume.data[cell];
      });
    }
    this.setUniform(this.storage.uniforms.drive, steering.drive(amount / volume));
  }
}
