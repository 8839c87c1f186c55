import {
  ELEMENTARY,
  writeElementary,
  type Dialect,
  type Instruction,
  type TermWriter,
} from '../term-writer.ts';

const literal = (x: number) => String(x).replace('Infinity', 'inf').replace('NaN', 'nan');

export const splat = (x: number) => `v128.const f64x2 ${literal(x)} ${literal(x)}`;

// Adding 2⁵² to a small integer leaves it in the low bits of the double.
const INTEGER_BITS = 2 ** 52;

const instructions: Record<Instruction, string> = {
  add: 'f64x2.add',
  subtract: 'f64x2.sub',
  multiply: 'f64x2.mul',
  divide: 'f64x2.div',
  multiplyAdd: 'f64x2.relaxed_madd',
  multiplySubtract: 'f64x2.relaxed_nmadd',
  negate: 'f64x2.neg',
  abs: 'f64x2.abs',
  sqrt: 'f64x2.sqrt',
  min: 'f64x2.pmin',
  max: 'f64x2.pmax',
  round: 'f64x2.nearest',
  floor: 'f64x2.floor',
  less: 'f64x2.lt',
  lessOrEqual: 'f64x2.le',
  equal: 'f64x2.eq',
  and: 'v128.and',
  or: 'v128.or',
  not: 'v128.not',
  select: 'i64x2.relaxed_laneselect',
  powerOfTwo: `${splat(INTEGER_BITS + 1023)} f64x2.add i32.const 52 i64x2.shl`,
  binaryExponent: `i32.const 52 i64x2.shr_u ${splat(INTEGER_BITS)} v128.or ${splat(INTEGER_BITS + 1023)} f64x2.sub`,
  exp: 'call $exp',
  log: 'call $log',
  sin: 'call $sin',
  cos: 'call $cos',
};

/** Two lanes. An expression is the instructions that put its value on the stack. */
export const wasmDialect: Dialect = {
  constant: splat,
  apply(instruction, operands) {
    const ordered = instruction === 'select' ? [operands[1], operands[2], operands[0]] : operands;
    return `${ordered.join(' ')} ${instructions[instruction]}`;
  },
  define: (term, code) => `${code} local.set $t${term.id}`,
  recall: (term) => `local.get $t${term.id}`,
};

export const localsOf = ({ written }: TermWriter) =>
  [...written].map((term) => `(local $t${term.id} v128)`).join(' ');

/** The functions behind `call $exp` and its like. */
export const elementaryFunctions = () =>
  ELEMENTARY.map((name) => {
    const { writer, value } = writeElementary(name, wasmDialect, 'local.get $x');
    return `(func $${name} (param $x v128) (result v128) ${localsOf(writer)}
      ${writer.lines.join('\n')} ${value})`;
  });
