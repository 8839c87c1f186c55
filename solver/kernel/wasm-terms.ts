import { elementary } from './elementary.kernel.ts';
import { asNumber, Graph, type Elementary, type Operation, type Term } from './graph.ts';

const literal = (x: number) => String(x).replace('Infinity', 'inf').replace('NaN', 'nan');

export const splat = (x: number) => `v128.const f64x2 ${literal(x)} ${literal(x)}`;

// Adding 2⁵² to a small integer leaves it in the low bits of the double.
const INTEGER_BITS = 2 ** 52;

const instructions: Record<Exclude<Operation, 'constant' | 'input'>, string> = {
  add: 'f64x2.add',
  subtract: 'f64x2.sub',
  multiply: 'f64x2.mul',
  divide: 'f64x2.div',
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

/** How many terms use each term that the roots depend on. */
export function countUses(roots: Term[]): Map<Term, number> {
  const uses = new Map<Term, number>();
  const pending = [...roots];
  for (let term = pending.pop(); term; term = pending.pop()) {
    const count = uses.get(term) ?? 0;
    uses.set(term, count + 1);
    if (count === 0) pending.push(...term.operands);
  }
  return uses;
}

/** Writes terms as two-lane WebAssembly text, each once and just before its first use. */
export class TermWriter {
  readonly lines: string[] = [];
  private readonly written = new Set<Term>();
  private readonly uses: Map<Term, number>;
  private readonly loadInput: (index: number) => string;

  constructor(uses: Map<Term, number>, loadInput: (index: number) => string) {
    this.uses = uses;
    this.loadInput = loadInput;
  }

  get locals(): string {
    return [...this.written].map((term) => `(local $t${term.id} v128)`).join(' ');
  }

  /** Computes the term if need be, and returns the instruction that puts it on the stack. */
  get(term: Term): string {
    if (term.operation === 'constant') return splat(term.value);
    if (!this.written.has(term)) {
      const code =
        term.operation === 'input'
          ? this.loadInput(term.value)
          : (this.fused(term) ?? this.applied(term, instructions[term.operation]));
      this.lines.push(`${code} local.set $t${term.id}`);
      this.written.add(term);
    }
    return `local.get $t${term.id}`;
  }

  private applied({ operation, operands }: Term, instruction: string): string {
    const ordered = operation === 'select' ? [operands[1], operands[2], operands[0]] : operands;
    return `${this.getAll(ordered)} ${instruction}`;
  }

  /** A product that feeds one sum alone joins it in a single multiply-add. */
  private fused({ operation, operands: [a, b] }: Term): string | undefined {
    const isLoneProduct = (term: Term) =>
      term.operation === 'multiply' && this.uses.get(term) === 1;
    if (operation === 'subtract' && isLoneProduct(b)) {
      return `${this.getAll([...b.operands, a])} f64x2.relaxed_nmadd`;
    }
    if (operation !== 'add') return undefined;
    const [product, other] = isLoneProduct(b) ? [b, a] : [a, b];
    if (!isLoneProduct(product)) return undefined;
    this.get(other);
    return `${this.getAll([...product.operands, other])} f64x2.relaxed_madd`;
  }

  private getAll(terms: Term[]): string {
    return terms.map((term) => this.get(term)).join(' ');
  }
}

/** The functions behind `call $exp` and its like. */
export function elementaryFunctions(): string[] {
  return (Object.keys(elementary) as Elementary[]).map((name) => {
    const graph = new Graph();
    const result = graph.term(elementary[name](asNumber(graph.input(0))));
    const writer = new TermWriter(countUses([result]), () => 'local.get $x');
    const value = writer.get(result);
    return `(func $${name} (param $x v128) (result v128) ${writer.locals}
      ${writer.lines.join('\n')} ${value})`;
  });
}
