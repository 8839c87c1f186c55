import { trace } from '../../solver/kernel/program.ts';
import { Arena } from '../../solver/runtime/arena.ts';
import { Domains, SweepTable } from '../../solver/runtime/sweep-table.ts';

/** Runs a function as a compiled kernel on each row of inputs, and sums its first output. */
export function runKernel(
  backend,
  body,
  rows: number[][],
  { mode = 'indexed', isWide = false, typical = 1 } = {},
) {
  const arena = new Arena(isWide);
  const [items, tallies] = [arena.addSpace('item'), arena.addSpace('tally')];
  const scratch = arena.addSpace('scratch', true);
  const inputs = arena.addFields(items, rows[0].length);
  const outputs = arena.addFields(items, body(rows[0]).length);
  const total = arena.addField(tallies);
  const domains = new Domains();
  const domain = domains.add('items', mode, (port) => ({
    tally: port(tallies, 'fixed'),
    item: port(items),
  }));
  const kernel = trace('sample', domain, (access) => {
    const values = body(access.readAll(inputs, domain.at.item));
    access.writeAll(outputs, domain.at.item, values);
    access.reduce('sum', total, domain.at.tally, values[0]);
  });

  arena.allocate(scratch, 100);
  arena.allocate(tallies, 1);
  arena.allocate(items, rows.length);
  const sweeps = new SweepTable();
  if (mode === 'strided') sweeps.strided(domain, [rows.length, 1, 1], [0, 0], [0, 0]);
  else
    sweeps.indexed(
      domain,
      rows.flatMap((_, slot) => [0, slot]),
    );
  const directory = sweeps.write(arena, domains);
  const blocks = arena.allocate(arena.tableSpace, 1);
  arena.integers[blocks.start] = directory.start;
  inputs.forEach(({ data }, n) => data.set(rows.map((row) => row[n])));

  const pass = { name: 'sample', kernels: [kernel] };
  const executor = backend.start(arena, {
    passes: [pass],
    scratch: { space: scratch, slots: 0 },
    typicalSizes: () => new Map(inputs.map((field) => [field, typical])),
  });
  executor.accept({ count: 1, directories: blocks.start, tallies: 0 });
  executor.run(pass);
  const result = {
    rows: rows.map((_, slot) => outputs.map(({ data }) => data[slot])),
    sum: total.data[0],
  };
  executor.close();
  return result;
}
