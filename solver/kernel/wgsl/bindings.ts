// What every shader of a run is bound to. Fields lie in a few large buffers, the banks.
import { REDUCTION_STARTS, type Field, type Reduction } from '../program.ts';
import { literal } from './dialect.ts';

/** The banks follow these. */
export const BINDING = { places: 0, table: 1, clock: 2, firstBank: 3 } as const;

/** The integers of `places`: where the lists of blocks are in the table, then each field in its bank. */
export const PLACE = { blocks: 0, directories: 1, tallies: 2, scratchSlots: 3, fields: 4 } as const;
export const MOST_PLACES = 4096;

/** The numbers of `clock`, which steers a batch of steps. The kernels' uniforms follow them. */
export const CLOCK = {
  /** 1 once the batch has ended: kernels then do nothing. */
  isIdle: 0,
  /** −1 before the first. */
  steps: 1,
  mostSteps: 2,
  cfl: 3,
  /** In seconds. The other times are in the unit of the pace, and count from here. */
  startTime: 4,
  span: 5,
  elapsed: 6,
  length: 7,
  pace: 8,
  hasLanded: 9,
  uniforms: 10,
} as const;

export interface Placement {
  /** The threads of a workgroup: a power of two. */
  groupSize: number;
  banks: number;
  of: (field: Field) => { bank: number; place: number };
}

export const place = (index: number) => `places[${index >> 2}][${index & 3}]`;

export function element(placement: Placement, field: Field, slot: string): string {
  const where = placement.of(field);
  return `bank${where.bank}[${place(PLACE.fields + where.place)} + ${slot}]`;
}

export const combine = (reduction: Reduction, a: string, b: string) =>
  reduction === 'sum' ? `${a} + ${b}` : `${reduction}(${a}, ${b})`;

export const reductionStart = (reduction: Reduction) => literal(REDUCTION_STARTS[reduction]);

/** Leaves the workgroup's total in thread 0's variable, by a tree whose order never changes. */
export const acrossGroup = ({ groupSize }: Placement, reduction: Reduction, variable: string) => `
partials[thread] = ${variable};
for (var width = ${groupSize / 2}u; width > 0; width /= 2) {
  workgroupBarrier();
  if (thread < width) {
    ${variable} = ${combine(reduction, variable, 'partials[thread + width]')};
    partials[thread] = ${variable};
  }
}
workgroupBarrier();`;

export const declarations = ({ banks, groupSize }: Placement) => `
@group(0) @binding(${BINDING.places}) var<uniform> places: array<vec4u, ${MOST_PLACES / 4}>;
@group(0) @binding(${BINDING.table}) var<storage, read> table: array<u32>;
@group(0) @binding(${BINDING.clock}) var<storage, read_write> clock: array<f32>;
${Array.from({ length: banks }, (_, bank) => `@group(0) @binding(${BINDING.firstBank + bank}) var<storage, read_write> bank${bank}: array<f32>;`).join('\n')}
var<workgroup> partials: array<f32, ${groupSize}>;`;
