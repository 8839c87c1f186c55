import { SWEEP, type Field, type Kernel, type Port } from '../program.ts';
import { TermWriter, usesIn } from '../term-writer.ts';
import {
  acrossGroup,
  CLOCK,
  combine,
  declarations,
  element,
  PLACE,
  place,
  reductionStart,
  type Placement,
} from './bindings.ts';
import { helperFunctions, wgslDialect } from './dialect.ts';

/** One kernel as a shader. A workgroup takes a block, and its threads share each sweep's items. */
export function sweepShader(kernel: Kernel, placement: Placement): string {
  const { domain, inputs, outputs } = kernel;
  const entry = (position: number) => `table[sweep + ${position}]`;
  const usedPorts = new Set<Port>();

  function at(field: Field, port: Port) {
    usedPorts.add(port);
    return element(placement, field, `slot${port.index}`);
  }

  const writer = new TermWriter(wgslDialect, usesIn(kernel), (index) => {
    const input = inputs[index];
    return 'field' in input
      ? at(input.field, input.port)
      : `clock[${CLOCK.uniforms + input.uniform}]`;
  });

  const [before, stores, after]: string[][] = [[], [], []];
  outputs.forEach(({ field, port, value, reduction }, index) => {
    const computed = writer.get(value);
    if (!reduction) {
      stores.push(`${at(field, port)} = ${computed};`);
      return;
    }
    const total = `total${index}`;
    const target = element(placement, field, `table[first + ${SWEEP.ports + port.index}]`);
    before.push(`var ${total} = ${reductionStart(reduction)};`);
    stores.push(`${total} = ${combine(reduction, total, computed)};`);
    after.push(acrossGroup(placement, reduction, total));
    after.push(`if (thread == 0 && first != 0) { ${target} = ${total}; }`);
  });

  const isStrided = domain.mode === 'strided';
  const offset = isStrided
    ? `let row = item / counts.x;
       let offset = item % counts.x + row % counts.y * ${entry(SWEEP.strides)} + row / counts.y * ${entry(SWEEP.strides + 1)};`
    : `let row = ${entry(SWEEP.rows)} + ${domain.ports.length} * item;`;
  const slots = [...usedPorts].map(({ index, space }) => {
    const slot = isStrided ? `${entry(SWEEP.ports + index)} + offset` : `table[row + ${index}]`;
    return `let slot${index} = ${slot}${space.isScratch ? ' + scratch' : ''};`;
  });

  return `${declarations(placement)}
${helperFunctions().join('\n')}
@compute @workgroup_size(${placement.groupSize})
fn main(
  @builtin(workgroup_id) group: vec3u,
  @builtin(num_workgroups) groups: vec3u,
  @builtin(local_invocation_index) thread: u32,
) {
  let block = group.x + groups.x * group.y;
  let scratch = block * ${place(PLACE.scratchSlots)};
  var first = 0u;
  if (block < ${place(PLACE.blocks)} && clock[${CLOCK.isIdle}] == 0) {
    first = table[table[${place(PLACE.directories)} + block] + ${domain.index}];
  }
  ${before.join('\n')}
  for (var sweep = first; sweep != 0; sweep = ${entry(SWEEP.next)}) {
    let counts = vec3u(${[0, 1, 2].map((axis) => entry(SWEEP.counts + axis)).join(', ')});
    for (var item = thread; item < counts.x * counts.y * counts.z; item += ${placement.groupSize}) {
      ${[offset, ...slots, ...writer.lines, ...stores].join('\n')}
    }
  }
  ${after.join('\n')}
}`;
}
