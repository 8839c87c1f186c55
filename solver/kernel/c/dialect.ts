import { isCondition } from '../graph.ts';
import { ELEMENTARY, writeElementary, type Dialect, type Instruction } from '../term-writer.ts';

const operators: Partial<Record<Instruction, string>> = {
  add: '+',
  subtract: '-',
  multiply: '*',
  divide: '/',
  and: '&',
  or: '|',
  negate: '-',
  not: '~',
};

export function literal(x: number): string {
  if (Number.isNaN(x)) return '__builtin_nan("")';
  return Number.isFinite(x) ? x.toExponential() : `${x < 0 ? '-' : ''}__builtin_inf()`;
}

/** Instructions without an operator are the prelude's functions. */
export const cDialect = (constant: (value: number) => string): Dialect => ({
  constant: (value) => `splat(${constant(value)})`,
  apply(instruction, operands) {
    const operator = operators[instruction];
    if (!operator) return `v_${instruction}(${operands.join(', ')})`;
    return operands.length === 1 ? operator + operands[0] : operands.join(` ${operator} `);
  },
  define: (term, code) => `const ${isCondition(term) ? 'Mask' : 'Vector'} t${term.id} = ${code};`,
  recall: (term) => `t${term.id}`,
});

export const elementaryFunctions = () =>
  ELEMENTARY.map((name) => {
    const { writer, value } = writeElementary(name, cDialect(literal), 'x');
    return `static __attribute__((noinline)) Vector v_${name}(Vector x) {
${writer.lines.join('\n')}
return ${value};
}`;
  });
