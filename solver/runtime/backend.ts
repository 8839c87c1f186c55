// What runs kernels. The numerics see only these interfaces.
import type { Field, Pass, Space } from '../kernel/program.ts';
import type { Arena, StoredField } from './arena.ts';

export type BackendName = 'wasm' | 'native' | 'gpu';

/** A mesh's blocks: where their directories, and their slots for reductions, are listed in the table. */
export interface BlockList {
  count: number;
  directories: number;
  tallies: number;
}

/** The passes of one time step. */
export interface Stepping {
  /** `start` is the share of the step that has passed when a stage begins. */
  stages: { start: number; passes: Pass[] }[];
  /** Each block's longest stable step at a CFL number of 1; negative if a cell is inadmissible. */
  pace: StoredField;
  /** The step uniform is then the CFL number, and time stands still. */
  isSteady: boolean;
  uniforms: { time: number; step: number };
}

export interface Workload {
  /** Each field is written in an earlier pass than any that reads it, or else by the host. */
  passes: Pass[];
  stepping?: Stepping;
  /** The slots that one block needs while a pass runs on it. */
  scratch: { space: Space; slots: number };
  /** Typical sizes of fields and of uniforms, for a back end whose numbers have a short range. */
  typicalSizes: () => Map<Field | number, number>;
}

/** At most `steps` steps from `time`; fewer if they land on `endTime` or one fails. */
export interface Batch {
  steps: number;
  time: number;
  endTime: number;
  cfl: number;
}

/** `pace` is that of the state reached, and is not positive if the last step failed. */
export interface BatchEnd {
  steps: number;
  time: number;
  pace: number;
}

/** Calls a module's nth export for each of `count` integers of the table, from `list` on. */
export type Tasks = (index: number, list: number, count: number) => void;

/** Runs one workload on one arena. Any call may throw a BackendFailure. */
export interface Executor {
  /** Takes the mesh and the values that the host has written. */
  accept: (blocks: BlockList) => void;
  run: (pass: Pass) => void;
  march: (batch: Batch) => BatchEnd;
  /** More code for the same threads, compiled whenever arrays have moved. A GPU takes none. */
  loadModule?: (compile: () => WebAssembly.Module) => Tasks;
  close: () => void;
}

export interface Backend {
  name: BackendName;
  /** The instruction set and compiler, or the adapter. */
  device: string;
  /** A GPU in software, which is correct and slow. */
  isEmulated?: boolean;
  threads: number;
  /** The relative spacing of its numbers. */
  epsilon: number;
  /** About a second's work, so that a run answers Pause and Stop. */
  cellStepsPerBatch: number;
  /** The most values, over all fields, that it can hold. */
  mostValues: number;
  /** Throws a BackendFailure if that many values do not fit at present. */
  admit?: (values: number) => void;
  start: (arena: Arena, workload: Workload) => Executor;
  close?: () => void;
}

/** A back end is missing or has broken down, for a cause that lies outside the case. */
export class BackendFailure extends Error {
  readonly remedy: string;
  /** This machine does not have it, which is no fault. */
  readonly isAbsent: boolean;

  constructor(message: string, remedy: string, isAbsent = false) {
    super(message);
    this.remedy = remedy;
    this.isAbsent = isAbsent;
  }
}

export const causeOf = (error: unknown) =>
  (error instanceof Error ? error.message : String(error)).trim().split('\n')[0];
