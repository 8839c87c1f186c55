import type { Pass } from '../kernel/program.ts';
import type { WasmCompiler } from '../kernel/wasm-module.ts';
import type { Carrier } from '../physics/model.ts';
import type { StoredField } from '../runtime/arena.ts';
import { ThreadPool } from '../runtime/thread-pool.ts';
import type { BlockMesh } from './block-mesh.ts';
import { valuesAt } from './block.ts';
import { tracePasses, type Method } from './passes.ts';
import type { Storage } from './storage.ts';

export interface Machine {
  compile: WasmCompiler;
  threads: number;
}

/** Keeps two threads' scratch slots off each other's cache lines. */
const SCRATCH_GAP = 16;

/** A solution on a mesh, and the passes that advance and measure it. */
export class Flow {
  readonly mesh: BlockMesh;
  readonly storage: Storage;
  readonly carrier: Carrier;
  private readonly pool: ThreadPool;
  private readonly passes: Record<'settle' | 'reconstruct' | 'measure' | 'survey', () => void>;
  private readonly stages: { start: number; advance: () => void }[];

  constructor(mesh: BlockMesh, carrier: Carrier, method: Method, machine: Machine) {
    const { storage } = mesh;
    this.mesh = mesh;
    this.storage = storage;
    this.carrier = carrier;
    // Children have their parent's cell counts, so no later block is larger.
    const largest = mesh.blocks.reduce((most, { size }) => Math.max(most, size), 0);
    const scratchSlots = storage.dimensions * largest + SCRATCH_GAP;
    storage.arena.allocate(storage.spaces.flux, machine.threads * scratchSlots);
    this.pool = new ThreadPool(storage.arena, { ...machine, scratchSlots });

    const add = (pass: Pass) => {
      const run = this.pool.add(pass);
      return () => {
        run(mesh.list);
      };
    };
    const { settle, reconstruct, measure, survey, advance } = tracePasses(storage, carrier, method);
    this.passes = {
      settle: add(settle),
      reconstruct: add(reconstruct),
      measure: add(measure),
      survey: add(survey),
    };
    this.stages = advance.map((pass, index) => ({
      start: index === 0 ? 0 : method.stages[index - 1].ahead,
      advance: add(pass),
    }));
    this.freezeLimiters(false);
  }

  /** The longest stable step at a CFL number of 1. Negative if any cell is inadmissible. */
  get pace(): number {
    const { data } = this.storage.tally.pace;
    return this.mesh.blocks.reduce((least, { tally }) => Math.min(least, data[tally]), Infinity);
  }

  /** To be called whenever the conserved variables were set from outside. */
  settle(): void {
    this.passes.settle();
  }

  /** `step` is the time step, or with local steps the CFL number. */
  advance(time: number, step: number): void {
    const { uniforms, isSteady } = this.storage;
    this.setUniform(uniforms.step, step);
    for (const { start, advance } of this.stages) {
      this.reconstruct(isSteady ? time : time + start * step);
      advance();
    }
  }

  /** Brings ghosts and limited slopes up to date. */
  reconstruct(time: number): void {
    this.setUniform(this.storage.uniforms.time, time);
    this.passes.reconstruct();
  }

  /** Brings the edges' records up to date, and returns each variable's mean squared residual. */
  measure(time: number): number[] {
    this.reconstruct(time);
    this.passes.measure();
    const { blocks, cellCount } = this.mesh;
    return this.storage.tally.squaredResiduals.map(
      ({ data }) => blocks.reduce((total, { tally }) => total + data[tally], 0) / cellCount,
    );
  }

  /** Leaves the refinement indicators in the work fields. */
  survey(time: number): void {
    this.setUniform(this.storage.uniforms.time, time);
    this.passes.survey();
  }

  /** A frozen limiter may fall but not rise, which ends its chatter without losing its bounds. */
  freezeLimiters(isFrozen: boolean): void {
    this.setUniform(this.storage.uniforms.limiterRise, isFrozen ? 0 : 1);
  }

  backUp(): void {
    this.copy(this.storage.cell.conserved, this.storage.cell.backup);
  }

  restore(): void {
    const { backup, conserved, steady } = this.storage.cell;
    this.copy(backup, conserved);
    for (const limiter of steady?.limiters ?? []) {
      for (const block of this.mesh.blocks) block.box(limiter).fill(1);
    }
    this.settle();
  }

  /** The centroid of the first inadmissible cell. */
  findFailure(): number[] | undefined {
    const { cell: cells, tally } = this.storage;
    const block = this.mesh.blocks.find((candidate) => !(tally.pace.data[candidate.tally] > 0));
    let found: number[] | undefined;
    block?.forEachCell((cell) => {
      if (found || this.carrier.isAdmissible(valuesAt(cells.primitive, cell))) return;
      found = valuesAt(cells.centroid, cell);
    });
    return found;
  }

  close(): void {
    this.pool.close();
  }

  private setUniform(index: number, value: number) {
    this.storage.arena.uniformValues[index] = value;
  }

  private copy(from: StoredField[], to: StoredField[]) {
    for (const block of this.mesh.blocks) {
      from.forEach((field, index) => {
        block.box(to[index]).set(block.box(field));
      });
    }
  }
}
