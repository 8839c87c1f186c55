import { REDUCTION_STARTS, SWEEP, type Field, type Kernel, type Port } from '../program.ts';
import { TermWriter, usesIn } from '../term-writer.ts';
import { cDialect, literal } from './dialect.ts';

/**
 * What a compiled kernel is told when it runs. Neither constants nor addresses are in its text, so
 * one library serves every value of a case's settings and every mesh.
 */
export type Word = { constant: number } | { uniform: number } | { field: Field };

/** One kernel as the body of a function that runs a chain of sweeps, a vector of items at a time. */
export function sweepFunction(kernel: Kernel): { body: string; words: Word[] } {
  const { domain, inputs, outputs } = kernel;
  const isStrided = domain.mode === 'strided';
  const words: Word[] = [];
  const places = new Map<unknown, number>();

  function wordFor(key: unknown, word: Word) {
    const place = places.get(key) ?? words.push(word) - 1;
    places.set(key, place);
    return `w${place}`;
  }

  const arrayOf = (field: Field) =>
    `${wordFor(field, { field })}${field.space.isScratch ? ' + scratch' : ''}`;
  const firstSlot = ({ index }: Port) => `sweep[${SWEEP.ports + index}]`;
  const place = (field: Field, { index }: Port) =>
    isStrided
      ? `${arrayOf(field)} + (first${index} + item)`
      : `${arrayOf(field)}, slots + ${index}`;

  const dialect = cDialect((constant) =>
    constant === 0 || constant === 1 ? literal(constant) : wordFor(constant, { constant }),
  );
  const writer = new TermWriter(dialect, usesIn(kernel), (index) => {
    const input = inputs[index];
    if ('uniform' in input) return `splat(*${wordFor(`uniform ${input.uniform}`, input)})`;
    return `${isStrided ? 'load' : 'gather'}(${place(input.field, input.port)})`;
  });

  /** A kernel walks more arrays at once than the processor's own prefetcher can follow. */
  function prefetches() {
    const read = [...writer.written].flatMap((term) =>
      term.operation === 'input' ? inputs[term.value] : [],
    );
    const streams = [...read, ...outputs.filter(({ reduction }) => !reduction)].flatMap((access) =>
      isStrided && 'field' in access && !access.field.space.isScratch ? access : [],
    );
    const lines = new Map(
      streams.map(({ field, port }) => [
        field,
        `__builtin_prefetch(${place(field, port)} + AHEAD);`,
      ]),
    );
    return lines.values();
  }

  function vectorLoops() {
    const [before, stores, after]: string[][] = [[], [], []];
    outputs.forEach(({ field, port, value, reduction }, index) => {
      const computed = writer.get(value);
      if (!reduction) {
        const target = place(field, port);
        stores.push(
          isStrided ? `store(${target}, ${computed}, left);` : `scatter(${target}, ${computed});`,
        );
        return;
      }
      const total = `total${index}`;
      const next = dialect.apply(reduction === 'sum' ? 'add' : reduction, [total, computed]);
      before.push(`Vector ${total} = splat(${literal(REDUCTION_STARTS[reduction])});`);
      stores.push(`${total} = v_select(first_lanes(left), ${next}, ${total});`);
      after.push(`(${arrayOf(field)})[${firstSlot(port)}] = ${reduction}_of(${total});`);
    });
    const item = [...prefetches(), ...writer.lines, ...stores].join('\n');
    return [...before, isStrided ? stridedLoops(item) : indexedLoop(item), ...after].join('\n');
  }

  const stridedLoops = (item: string) => `
${domain.ports.map((port) => `const Index first${port.index} = ${firstSlot(port)};`).join('\n')}
for (int k = 0; k < sweep[${SWEEP.counts + 2}]; k++)
for (int j = 0; j < sweep[${SWEEP.counts + 1}]; j++) {
Index item = j * sweep[${SWEEP.strides}] + k * sweep[${SWEEP.strides + 1}];
for (int left = sweep[${SWEEP.counts}]; left > 0; left -= LANES, item += LANES) {
${item}
}}`;

  const width = domain.ports.length;
  const rows = `const int *row = table + sweep[${SWEEP.rows}];`;

  const indexedLoop = (item: string) => `${rows}
for (int left = sweep[${SWEEP.counts}]; left > 0; left -= LANES, row += ${width} * LANES) {
Slots slots[${width}];
find_slots(slots, row, ${width}, left);
${item}
}`;

  /** A list that only moves values is quicker without packing them into vectors. */
  function copyLoop(): string | undefined {
    const sources = outputs.flatMap(({ value, reduction }) => {
      const input = value.operation === 'input' && !reduction ? inputs[value.value] : undefined;
      return input && 'field' in input ? input : [];
    });
    if (isStrided || sources.length < outputs.length) return undefined;
    const at = ({ field, port }: { field: Field; port: Port }) =>
      `(${arrayOf(field)})[row[${port.index}]]`;
    return `${rows}
for (int left = sweep[${SWEEP.counts}]; left > 0; left--, row += ${width}) {
${sources.map((source, index) => `const double v${index} = ${at(source)};`).join('\n')}
${outputs.map((output, index) => `${at(output)} = v${index};`).join('\n')}
}`;
  }

  const loops = copyLoop() ?? vectorLoops();
  const declarations = words.map((word, index) =>
    'constant' in word
      ? `const double w${index} = words[${index}].value;`
      : `double *const w${index} = words[${index}].array;`,
  );
  const body = `${declarations.join('\n')}
for (const int *sweep = table + start; sweep != table; sweep = table + sweep[${SWEEP.next}]) {
${loops}
}`;
  return { body, words };
}
