// The two ceilings of a roofline (Williams, Waterman and Patterson 2009), measured with kernels that
// go through the same emitters as the solver's.
import { trace } from '../kernel/program.ts';
import { sum } from '../kernel/vector.kernel.ts';
import { Arena } from '../runtime/arena.ts';
import type { Backend } from '../runtime/backend.ts';
import { Domains, SweepTable } from '../runtime/sweep-table.ts';

const ROUNDS = 7;

/** Enough independent chains of multiply-adds to keep every unit busy, and few enough for registers. */
const CHAINS = 12;
const LINKS = 24;

interface Trial {
  inputs: number;
  body: (values: number[]) => number;
  items: number;
  /** How often one pass sweeps the same items. */
  sweeps: number;
}

/** Items a second, in the quickest round. */
function rateOf(backend: Backend, { inputs, body, items, sweeps }: Trial): number {
  const arena = new Arena();
  const [scratch, space] = [arena.addSpace('scratch', true), arena.addSpace('item')];
  const [output, ...fields] = arena.addFields(space, 1 + inputs);
  const domains = new Domains();
  const domain = domains.add('items', 'strided', (port) => port(space));
  const kernel = trace('trial', domain, ({ readAll, write }) => {
    write(output, domain.at, body(readAll(fields, domain.at)));
  });
  arena.reserve(new Map([[space, items]]));
  arena.allocate(space, items);
  const table = new SweepTable();
  table.strided(domain, [items, sweeps, 1], [0, 0], [0]);
  const directory = table.write(arena, domains);
  const list = arena.allocate(arena.tableSpace, 1);
  arena.integers[list.start] = directory.start;
  for (const { data } of fields) data.fill(0.5);

  const pass = { name: 'trial', kernels: [kernel] };
  const executor = backend.start(arena, {
    passes: [pass],
    scratch: { space: scratch, slots: 0 },
    typicalSizes: () => new Map(),
  });
  executor.accept({ count: 1, directories: list.start, tallies: 0 });
  let least = Infinity;
  for (let round = 0; round < ROUNDS; round++) {
    const start = performance.now();
    executor.run(pass);
    least = Math.min(least, (performance.now() - start) / 1000);
  }
  executor.close();
  return (items * sweeps) / least;
}

/** The triad a = b + 3c on arrays far larger than any cache. The write counts once, as in STREAM. */
export const bytesPerSecond = (backend: Backend) =>
  24 * rateOf(backend, { inputs: 2, body: ([b, c]) => b + 3 * c, items: 2 ** 25, sweeps: 1 });

export function flopsPerSecond(backend: Backend): number {
  const body = ([factor, ...starts]: number[]) => {
    let chains = starts;
    // Each link takes from the next chain, so that the emitter cannot lay the chains end to end.
    for (let link = 0; link < LINKS; link++) {
      chains = chains.map((value, n, all) => value * factor + all[(n + 1) % CHAINS]);
    }
    return sum(chains);
  };
  const flops = 2 * CHAINS * LINKS + CHAINS - 1;
  return flops * rateOf(backend, { inputs: 1 + CHAINS, body, items: 128, sweeps: 100_000 });
}
