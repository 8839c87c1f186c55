// What the emitters share: the order in which terms are computed, and which products are fused.
// WebAssembly and C therefore round alike.
import { elementary } from './elementary.kernel.ts';
import { asNumber, Graph, type Elementary, type Operation, type Term } from './graph.ts';
import type { Kernel } from './program.ts';

/** `multiplyAdd` is a·b + c, and `multiplySubtract` is c − a·b. */
export type Instruction =
  Exclude<Operation, 'constant' | 'input'> | 'multiplyAdd' | 'multiplySubtract';

/** How a language spells terms. */
export interface Dialect {
  constant: (value: number) => string;
  apply: (instruction: Instruction, operands: string[]) => string;
  /** The statement that keeps a term's value, and the expression that recalls it. */
  define: (term: Term, code: string) => string;
  recall: (term: Term) => string;
}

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

export const usesIn = ({ outputs }: Kernel) => countUses(outputs.map(({ value }) => value));

/** Writes each term once, just before its first use. */
export class TermWriter {
  readonly lines: string[] = [];
  readonly written = new Set<Term>();
  private readonly dialect: Dialect;
  private readonly uses: Map<Term, number>;
  private readonly loadInput: (index: number) => string;

  constructor(dialect: Dialect, uses: Map<Term, number>, loadInput: (index: number) => string) {
    this.dialect = dialect;
    this.uses = uses;
    this.loadInput = loadInput;
  }

  /** Computes the term if need be, and returns the expression for its value. */
  get(term: Term): string {
    const { dialect } = this;
    if (term.operation === 'constant') return dialect.constant(term.value);
    if (!this.written.has(term)) {
      const code =
        term.operation === 'input'
          ? this.loadInput(term.value)
          : (this.fused(term) ?? this.applied(term.operation, term.operands));
      this.lines.push(dialect.define(term, code));
      this.written.add(term);
    }
    return dialect.recall(term);
  }

  private applied(instruction: Instruction, operands: Term[]): string {
    return this.dialect.apply(
      instruction,
      operands.map((operand) => this.get(operand)),
    );
  }

  /** A product that feeds one sum alone joins it in a single multiply-add. */
  private fused({ operation, operands: [a, b] }: Term): string | undefined {
    const isLoneProduct = (term: Term) =>
      term.operation === 'multiply' && this.uses.get(term) === 1;
    if (operation === 'subtract' && isLoneProduct(b)) {
      return this.applied('multiplySubtract', [...b.operands, a]);
    }
    if (operation !== 'add') return undefined;
    const [product, other] = isLoneProduct(b) ? [b, a] : [a, b];
    if (!isLoneProduct(product)) return undefined;
    this.get(other);
    return this.applied('multiplyAdd', [...product.operands, other]);
  }
}

export const ELEMENTARY = Object.keys(elementary) as Elementary[];

/** The body of an elementary function, whose argument is the expression `x`. */
export function writeElementary(name: Elementary, dialect: Dialect, x: string) {
  const graph = new Graph();
  const result = graph.term(elementary[name](asNumber(graph.input(0))));
  const writer = new TermWriter(dialect, countUses([result]), () => x);
  return { writer, value: writer.get(result) };
}
