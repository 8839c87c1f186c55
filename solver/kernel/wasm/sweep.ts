import {
  REDUCTION_STARTS,
  SWEEP,
  type Addresses,
  type Kernel,
  type Output,
  type Port,
} from '../program.ts';
import { TermWriter, usesIn } from '../term-writer.ts';
import { splat, wasmDialect, withFewLocals } from './dialect.ts';

const reductions = {
  sum: { vector: 'f64x2.add', scalar: 'f64.add' },
  min: { vector: 'f64x2.pmin', scalar: 'f64.min' },
  max: { vector: 'f64x2.pmax', scalar: 'f64.max' },
};

/** Instructions that depend on the width of an address. */
export function addressing({ isWide, table }: Addresses) {
  const type = isWide ? 'i64' : 'i32';
  /** Turns the index on the stack into bytes. */
  const toBytes = (shift: number) =>
    `${isWide ? 'i64.extend_i32_u' : ''} ${type}.const ${shift} ${type}.shl`;
  /** Loads the integer `position` places after the one whose index is in a local. */
  const tableEntry = (local: string, position: number) =>
    `local.get ${local} ${toBytes(2)} i32.load offset=${table + 4 * position}`;
  return { type, toBytes, tableEntry };
}

const increase = (local: string, by: string) =>
  `local.get ${local} ${by} i32.add local.set ${local}`;

const repeat = (counter: string, limit: string, step: number, body: string) => `
  i32.const 0 local.set ${counter}
  loop ${body}
    ${increase(counter, `i32.const ${step}`)}
    local.get ${counter} local.get ${limit} i32.lt_u br_if 0
  end`;

/** One kernel as a function that runs a chain of sweeps, two items at a time. */
export function sweepFunction(label: string, kernel: Kernel, addresses: Addresses): string {
  const { type, toBytes, tableEntry } = addressing(addresses);
  const { domain, inputs, outputs } = kernel;
  const isStrided = domain.mode === 'strided';
  const uses = usesIn(kernel);
  const inputTerms = [...uses.keys()].filter((term) => term.operation === 'input');
  const usedPorts = new Set<Port>();

  /** The local that holds a port's address for one lane. */
  const at = (port: Port, lane = 0) => {
    usedPorts.add(port);
    return `local.get $at${port.index}_${lane}`;
  };

  const writer = new TermWriter(wasmDialect, uses, (index) => {
    const input = inputs[index];
    if ('uniform' in input) {
      return `${type}.const ${addresses.uniforms + 8 * input.uniform} v128.load64_splat`;
    }
    const offset = `offset=${addresses.field(input.field)}`;
    if (isStrided) return `${at(input.port)} v128.load ${offset}`;
    const firstLane = `${at(input.port)} v128.load64_zero ${offset}`;
    return `${at(input.port, 1)} ${firstLane} v128.load64_lane ${offset} 1`;
  });

  function store({ field, port, value }: Output) {
    const computed = writer.get(value);
    for (const term of inputTerms) {
      const input = inputs[term.value];
      if ('field' in input && input.field === field) writer.get(term);
    }
    const offset = `offset=${addresses.field(field)}`;
    if (isStrided) return `${at(port)} ${computed} v128.store ${offset}`;
    return [0, 1]
      .map((lane) => `${at(port, lane)} ${computed} v128.store64_lane ${offset} ${lane}`)
      .join(' ');
  }

  const slotOf = (port: Port, slot: string) =>
    `${slot} ${port.space.isScratch ? 'local.get $scratch i32.add' : ''} ${toBytes(3)}`;
  const firstSlot = (port: Port) => slotOf(port, tableEntry('$sweep', SWEEP.ports + port.index));

  const locals: string[] = [];
  const before: string[] = [];
  const after: string[] = [];
  outputs.forEach((output, index) => {
    if (!output.reduction) {
      writer.lines.push(store(output));
      return;
    }
    const { vector, scalar } = reductions[output.reduction];
    const total = `$total${index}`;
    // A list of odd length ends by doing its last row twice, which a sum must count once.
    const once = !isStrided && output.reduction === 'sum' ? 'local.get $isLive v128.and' : '';
    const computed = writer.get(output.value);
    locals.push(`(local ${total} v128)`);
    before.push(`${splat(REDUCTION_STARTS[output.reduction])} local.set ${total}`);
    writer.lines.push(`local.get ${total} ${computed} ${once} ${vector} local.set ${total}`);
    after.push(`${firstSlot(output.port)}
      local.get ${total} f64x2.extract_lane 0 local.get ${total} f64x2.extract_lane 1 ${scalar}
      f64.store offset=${addresses.field(output.field)}`);
  });

  const ports = [...usedPorts];
  const forPorts = (code: (port: Port) => string) => ports.map(code).join('\n');
  const { body, declarations } = withFewLocals(writer);

  function stridedLoops() {
    const item = `${forPorts(
      ({ index }) =>
        `local.get $first${index} local.get $offset ${type}.add local.set $at${index}_0`,
    )}
      ${body}
      local.get $offset ${type}.const 16 ${type}.add local.set $offset`;
    const row = `
      local.get $j ${tableEntry('$sweep', SWEEP.strides)} i32.mul
      local.get $k ${tableEntry('$sweep', SWEEP.strides + 1)} i32.mul
      i32.add ${toBytes(3)} local.set $offset
      ${repeat('$i', '$count0', 2, item)}`;
    return `${forPorts((port) => `${firstSlot(port)} local.set $first${port.index}`)}
      ${repeat('$k', '$count2', 1, repeat('$j', '$count1', 1, row))}`;
  }

  function indexedLoop() {
    const width = domain.ports.length;
    const lane = (port: Port, index: number) =>
      `${slotOf(port, tableEntry(`$row${index}`, port.index))} local.set $at${port.index}_${index}`;
    const item = `
      local.get $i i32.const 1 i32.add local.get $count0 i32.lt_u local.set $hasSecond
      local.get $hasSecond i32.const ${width} i32.mul local.get $row0 i32.add local.set $row1
      v128.const i64x2 -1 0 i64.const 0 local.get $hasSecond i64.extend_i32_u i64.sub
      i64x2.replace_lane 1 local.set $isLive
      ${forPorts((port) => `${lane(port, 0)} ${lane(port, 1)}`)}
      ${body}
      ${increase('$row0', `i32.const ${2 * width}`)}`;
    return `${tableEntry('$sweep', SWEEP.rows)} local.set $row0 ${repeat('$i', '$count0', 2, item)}`;
  }

  const integers = ['i', 'j', 'k', 'count0', 'count1', 'count2', 'row0', 'row1', 'hasSecond'];
  const pointers = ports.flatMap(({ index }) => [`first${index}`, `at${index}_0`, `at${index}_1`]);
  return `(func ${label} (param $sweep i32) (param $scratch i32)
    ${integers.map((name) => `(local $${name} i32)`).join(' ')}
    ${['offset', ...pointers].map((name) => `(local $${name} ${type})`).join(' ')}
    (local $isLive v128) ${locals.join(' ')} ${declarations}
    loop
      local.get $sweep i32.eqz br_if 1
      ${[0, 1, 2].map((n) => `${tableEntry('$sweep', SWEEP.counts + n)} local.set $count${n}`).join(' ')}
      ${before.join('\n')}
      ${isStrided ? stridedLoops() : indexedLoop()}
      ${after.join('\n')}
      ${tableEntry('$sweep', SWEEP.next)} local.set $sweep
      br 0
    end)`;
}
