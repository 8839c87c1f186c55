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

/** Beyond this many locals, a function's frame is worth making smaller. */
const MANY_LOCALS = 1500;
const LOCAL = /local\.([gs])et \$t(\d+)/g;

/** The writer's lines and their locals. A function may have 50,000, so in a large one each is used again once its value is spent. */
export function withFewLocals(writer: TermWriter) {
  const text = writer.lines.join('\n');
  if (writer.written.size < MANY_LOCALS) return { body: text, declarations: localsOf(writer) };
  const lastUses = new Map<string, number>();
  for (const { 2: term, index } of text.matchAll(LOCAL)) lastUses.set(term, index);
  const [slots, free] = [new Map<string, number>(), [] as number[]];
  let count = 0;
  const body = text.replace(LOCAL, (_, access: string, term: string, index: number) => {
    const slot = slots.get(term) ?? free.pop() ?? count++;
    slots.set(term, slot);
    if (lastUses.get(term) === index) free.push(slot);
    return `local.${access}et $t${slot}`;
  });
  return {
    body,
    declarations: Array.from({ length: count }, (_, slot) => `(local $t${slot} v128)`).join(' '),
  };
}

/** The functions behind `call $exp` and its like. */
export const elementaryFunctions = () =>
  ELEMENTARY.map((name) => {
    const { writer, value } = writeElementary(name, wasmDialect, 'local.get $x');
    return `(func $${name} (param $x v128) (result v128) ${localsOf(writer)}
      ${writer.lines.join('\n')} ${value})`;
  });
