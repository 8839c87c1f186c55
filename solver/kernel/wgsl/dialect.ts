import type { Elementary } from '../graph.ts';
import { writeElementary, type Dialect, type Instruction } from '../term-writer.ts';

export const LARGEST_SINGLE = 3.4e38;

/** WGSL has no literal for an infinity or a NaN. */
export function literal(x: number): string {
  if (Number.isNaN(x)) return 'not_a_number()';
  return `(${Math.fround(Math.min(Math.max(x, -LARGEST_SINGLE), LARGEST_SINGLE)).toExponential()}f)`;
}

const spellings: Partial<Record<Instruction, (...operands: string[]) => string>> = {
  add: (a, b) => `${a} + ${b}`,
  subtract: (a, b) => `${a} - ${b}`,
  multiply: (a, b) => `${a} * ${b}`,
  divide: (a, b) => `${a} / ${b}`,
  multiplyAdd: (a, b, c) => `${a} * ${b} + ${c}`,
  multiplySubtract: (a, b, c) => `${c} - ${a} * ${b}`,
  negate: (a) => `-${a}`,
  less: (a, b) => `(${a} < ${b})`,
  lessOrEqual: (a, b) => `${a} <= ${b}`,
  equal: (a, b) => `${a} == ${b}`,
  and: (a, b) => `${a} & ${b}`,
  or: (a, b) => `${a} | ${b}`,
  not: (a) => `!${a}`,
  select: (condition, a, b) => `select(${b}, ${a}, ${condition})`,
  powerOfTwo: (n) => `ldexp(1f, i32(${n}))`,
  binaryExponent: (a) => `f32(frexp(${a}).exp - 1)`,
  sin: (a) => `own_sin(${a})`,
  cos: (a) => `own_cos(${a})`,
};

/** Instructions without a spelling are WGSL's functions of the same name. */
export const wgslDialect: Dialect = {
  constant: literal,
  apply: (instruction, operands) =>
    spellings[instruction]?.(...operands) ?? `${instruction}(${operands.join(', ')})`,
  define: (term, code) => `let t${term.id} = ${code};`,
  recall: (term) => `t${term.id}`,
};

/** WGSL lets its own sin and cos be wrong in the fourth digit. */
const OWN_FUNCTIONS: Elementary[] = ['sin', 'cos'];

export const helperFunctions = () => [
  'fn not_a_number() -> f32 { let bits = 0x7fc00000u; return bitcast<f32>(bits); }',
  ...OWN_FUNCTIONS.map((name) => {
    const { writer, value } = writeElementary(name, wgslDialect, 'x');
    return `fn own_${name}(x: f32) -> f32 {\n${writer.lines.join('\n')}\nreturn ${value};\n}`;
  }),
];
