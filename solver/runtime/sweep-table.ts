import { SWEEP, type Domain, type Port, type Space } from '../kernel/program.ts';
import type { Arena } from './arena.ts';
import type { Range } from './range-allocator.ts';

/** Declares domains, each with its own place in a block's directory. */
export class Domains {
  count = 0;

  /** `describe` makes the ports, in the order in which sweeps list them, and names them. */
  add<Ports>(
    name: string,
    mode: Domain['mode'],
    describe: (port: (space: Space, kind?: 'fixed') => Port) => Ports,
  ): Domain & { at: Ports } {
    const ports: Port[] = [];
    const at = describe((space, kind) => {
      const port = { space, index: ports.length, isFixed: kind === 'fixed' };
      ports.push(port);
      return port;
    });
    return { name, index: this.count++, mode, ports, at };
  }
}

interface Sweep {
  domain: Domain;
  header: number[];
  rows: readonly number[];
}

/** Gathers one block's sweeps, and writes them into the arena's table behind a directory. */
export class SweepTable {
  private readonly sweeps: Sweep[] = [];

  /** `firstSlots` are the ports' slots at the low corner of the box. */
  strided(domain: Domain, counts: number[], strides: number[], firstSlots: number[]): void {
    if (counts[0] % 2 !== 0) throw new Error(`Rows of ${domain.name} must have an even length.`);
    // Rows that follow each other without a gap are one long row, which fills wide vectors better.
    const isSeamless = counts[0] === strides[0];
    const box = isSeamless ? [counts[0] * counts[1], 1, counts[2]] : counts;
    this.sweeps.push({ domain, header: [0, ...box, ...strides, 0, ...firstSlots], rows: [] });
  }

  /** `rows` has a slot for every port of every item. A fixed port takes the first row's. */
  indexed(domain: Domain, rows: readonly number[]): void {
    const width = domain.ports.length;
    if (rows.length === 0) return;
    const header = [0, rows.length / width, 1, 1, 0, 0, 0, ...rows.slice(0, width)];
    this.sweeps.push({ domain, header, rows });
  }

  /** The range starts with the directory. */
  write(arena: Arena, domains: Domains): Range {
    const size = this.sweeps.reduce((n, { header, rows }) => n + header.length + rows.length, 0);
    const range = arena.allocate(arena.tableSpace, domains.count + size);
    const { integers } = arena;
    let cursor = range.start + domains.count;
    integers.fill(0, range.start, cursor);
    for (const { domain, header, rows } of this.sweeps) {
      integers.set(header, cursor);
      integers.set(rows, cursor + header.length);
      integers[cursor + SWEEP.rows] = cursor + header.length;
      integers[cursor + SWEEP.next] = integers[range.start + domain.index];
      integers[range.start + domain.index] = cursor;
      cursor += header.length + rows.length;
    }
    return range;
  }
}
