import { asNumber, Graph, type Term } from './graph.ts';

/** A kind of slot (cells, faces), with one array of doubles for each of its fields. */
export interface Space {
  readonly name: string;
  /** Each thread has its own copy, which holds one block's values while they are in cache. */
  readonly isScratch: boolean;
}

export interface Field {
  readonly space: Space;
  readonly index: number;
}

/** One of the slots that a kernel touches for each item: the cell left of a face, say. */
export interface Port {
  readonly space: Space;
  readonly index: number;
  /** Stays on one slot throughout a sweep, to take reductions. */
  readonly isFixed: boolean;
}

/**
 * A set of items that every block has, and how a kernel finds the slots of each. A strided domain
 * moves all ports through a box in step. An indexed domain reads them from a list.
 */
export interface Domain {
  readonly name: string;
  /** Its place in a block's directory of sweeps. */
  readonly index: number;
  readonly mode: 'strided' | 'indexed';
  readonly ports: readonly Port[];
}

/**
 * Where the integers of a sweep stand in the table. An indexed sweep has `counts[0]` rows at
 * `rows`, each with a slot for every port. A strided one has an even `counts[0]`.
 */
export const SWEEP = { next: 0, counts: 1, strides: 4, rows: 6, ports: 7 } as const;

export const REDUCTION_STARTS = { sum: 0, min: Infinity, max: -Infinity };

/** Over a block's one sweep of a domain. */
export type Reduction = keyof typeof REDUCTION_STARTS;

export type Input = { field: Field; port: Port } | { uniform: number };

export interface Output {
  field: Field;
  port: Port;
  value: Term;
  reduction?: Reduction;
}

export interface Kernel {
  readonly name: string;
  readonly domain: Domain;
  readonly inputs: Input[];
  readonly outputs: Output[];
}

/** Kernels that run on one block after another. All blocks end a pass before the next starts. */
export interface Pass {
  readonly name: string;
  readonly kernels: Kernel[];
}

/** A kernel's view of memory. Every read sees the values from before the item's writes. */
export interface Access {
  read: (field: Field, port: Port) => number;
  readAll: (fields: readonly Field[], port: Port) => number[];
  uniform: (index: number) => number;
  write: (field: Field, port: Port, value: number) => void;
  writeAll: (fields: readonly Field[], port: Port, values: readonly number[]) => void;
  reduce: (reduction: Reduction, field: Field, port: Port, value: number) => void;
}

/** Runs `body` once on symbols, and keeps what it computed. */
export function trace(name: string, domain: Domain, body: (access: Access) => void): Kernel {
  const graph = new Graph();
  const inputs: Input[] = [];
  const outputs: Output[] = [];
  const inputIndices = new Map<string, number>();

  function input(key: string, source: Input) {
    const index = inputIndices.get(key) ?? inputs.push(source) - 1;
    inputIndices.set(key, index);
    return asNumber(graph.input(index));
  }

  function check(field: Field, port: Port, isFixed: boolean) {
    if (field.space !== port.space || port.isFixed !== isFixed || !domain.ports.includes(port)) {
      throw new TypeError(`Kernel ${name} uses a ${field.space.name} field at the wrong port.`);
    }
  }

  function output(field: Field, port: Port, value: number, reduction?: Reduction) {
    check(field, port, reduction !== undefined);
    outputs.push({ field, port, value: graph.term(value), reduction });
  }

  function read(field: Field, port: Port) {
    check(field, port, false);
    return input(`${field.index}@${port.index}`, { field, port });
  }

  body({
    read,
    readAll: (fields, port) => fields.map((field) => read(field, port)),
    uniform: (index) => input(`uniform ${index}`, { uniform: index }),
    write: output,
    writeAll: (fields, port, values) => {
      fields.forEach((field, index) => {
        output(field, port, values[index]);
      });
    },
    reduce: (reduction, field, port, value) => {
      output(field, port, value, reduction);
    },
  });
  return { name, domain, inputs, outputs };
}

/** Where things are in memory, in bytes. */
export interface Addresses {
  /** Past 4 GB addresses take 64 bits. */
  readonly isWide: boolean;
  readonly uniforms: number;
  readonly table: number;
  field(field: Field): number;
}
