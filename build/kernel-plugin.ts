import { fileURLToPath } from 'node:url';
import MagicString from 'magic-string';
import { normalizePath, parseSync, type Plugin } from 'vite';

const operatorsModule = normalizePath(
  fileURLToPath(new URL('../solver/kernel/operators.ts', import.meta.url)),
);

const binaryCalls: Record<string, string | undefined> = {
  '+': 'add',
  '-': 'subtract',
  '*': 'multiply',
  '/': 'divide',
  '**': 'power',
  '<': 'less',
  '<=': 'lessOrEqual',
  '>': 'greater',
  '>=': 'greaterOrEqual',
  '===': 'equal',
  '!==': 'unequal',
};
const unaryCalls: Record<string, string | undefined> = { '-': 'negate', '!': 'not' };
const logicalCalls: Record<string, string | undefined> = { '&&': 'and', '||': 'or' };

/** The parts of an ESTree node that the rewrite looks at. */
interface Syntax {
  type: string;
  start: number;
  end: number;
  operator: string;
  left: Syntax;
  right: Syntax;
  argument: Syntax;
  test: Syntax | null;
  consequent: Syntax;
  alternate: Syntax;
}

function childrenOf(node: Syntax): Syntax[] {
  const isSyntax = (value: unknown): value is Syntax =>
    typeof value === 'object' && value !== null && 'type' in value;
  return (Object.values(node) as unknown[]).flat().filter(isSyntax);
}

/** Rewrites the operators of a JavaScript module into calls of solver/kernel/operators.ts. */
function rewriteOperators(source: string): MagicString {
  const text = new MagicString(source);

  /** Replaces all of a node but its operands. Each piece stands before or after one of them. */
  function surround(node: Syntax, operands: Syntax[], pieces: string[]) {
    const gapStarts = [node.start, ...operands.map((operand) => operand.end)];
    const gapEnds = [...operands.map((operand) => operand.start), node.end];
    gapStarts.forEach((start, gap) => {
      if (start < gapEnds[gap]) text.remove(start, gapEnds[gap]);
    });
    operands.forEach((operand, index) => text.prependRight(operand.start, pieces[index]));
    text.appendLeft(operands[operands.length - 1].end, pieces[operands.length]);
  }

  function visit(node: Syntax) {
    childrenOf(node).forEach(visit);
    const { type, operator, left, right, test } = node;
    if (type === 'BinaryExpression' && binaryCalls[operator]) {
      surround(node, [left, right], [`$op.${binaryCalls[operator]}(`, ', ', ')']);
    } else if (type === 'LogicalExpression' && logicalCalls[operator]) {
      surround(node, [left, right], [`$op.${logicalCalls[operator]}(`, ', () => (', '))']);
    } else if (type === 'UnaryExpression' && unaryCalls[operator]) {
      surround(node, [node.argument], [`$op.${unaryCalls[operator]}(`, ')']);
    } else if (type === 'ConditionalExpression' && test) {
      const operands = [test, node.consequent, node.alternate];
      surround(node, operands, ['$op.choose(', ', () => (', '), () => (', '))']);
    } else if (type === 'AssignmentExpression' && binaryCalls[operator.slice(0, -1)]) {
      const call = `$op.${binaryCalls[operator.slice(0, -1)]}`;
      const target = source.slice(left.start, left.end);
      surround(node, [left, right], ['', ` = ${call}(${target}, `, ')']);
    } else if (type.endsWith('Statement') && test) {
      text.prependRight(test.start, '$op.known(').appendLeft(test.end, ')');
    }
  }

  visit(parseSync('kernel.js', source, { preserveParens: false }).program as unknown as Syntax);
  return text.prepend(`import * as $op from ${JSON.stringify(operatorsModule)};`);
}

/** Lets `*.kernel.ts` files compute on numbers and record on symbols. */
export function kernelPlugin(): Plugin {
  return {
    name: 'plenum-kernels',
    transform(source, id) {
      if (!id.endsWith('.kernel.ts')) return undefined;
      const text = rewriteOperators(source);
      return { code: text.toString(), map: text.generateMap({ hires: 'boundary' }).toString() };
    },
  };
}
