export type Operation =
  | 'constant'
  | 'input'
  | 'add'
  | 'subtract'
  | 'multiply'
  | 'divide'
  | 'negate'
  | 'abs'
  | 'sqrt'
  | 'min'
  | 'max'
  | 'round'
  | 'floor'
  | 'less'
  | 'lessOrEqual'
  | 'equal'
  | 'and'
  | 'or'
  | 'not'
  | 'select'
  | 'powerOfTwo'
  | 'binaryExponent'
  | Elementary;

/** Functions that a back end either has or builds from elementary.kernel.ts. */
export type Elementary = 'exp' | 'log' | 'sin' | 'cos';

/** A value that is known only when the kernel runs. Kernel code sees it typed as a number. */
export class Term {
  readonly graph: Graph;
  readonly id: number;
  readonly operation: Operation;
  readonly operands: Term[];
  /** A constant's value, or an input's index. */
  readonly value: number;

  constructor(graph: Graph, id: number, operation: Operation, operands: Term[], value: number) {
    this.graph = graph;
    this.id = id;
    this.operation = operation;
    this.operands = operands;
    this.value = value;
  }

  valueOf(): never {
    throw new TypeError('Arithmetic on a traced value belongs in a *.kernel.ts file.');
  }
}

export type Value = Term | number | boolean;

const conditions = new Set<Operation>(['less', 'lessOrEqual', 'equal', 'and', 'or', 'not']);

export const isCondition = (value: unknown) =>
  value instanceof Term ? conditions.has(value.operation) : typeof value === 'boolean';

const commutative = new Set<Operation>(['add', 'multiply', 'equal', 'and', 'or']);

/** An expression graph in which equal subexpressions are one term. */
export class Graph {
  private readonly terms = new Map<string, Term>();

  input(index: number): Term {
    return this.intern('input', [], index);
  }

  term(value: Value): Term {
    if (value instanceof Term) return value;
    if (typeof value === 'number') return this.intern('constant', [], value);
    if (typeof value === 'boolean') return this.apply('less', [0, Number(value)]);
    throw new TypeError(`A kernel computed ${String(value)} where a number was expected.`);
  }

  apply(operation: Operation, values: Value[]): Term {
    const operands = values.map((value) => this.term(value));
    if (commutative.has(operation)) operands.sort((a, b) => a.id - b.id);
    return this.intern(operation, operands, 0);
  }

  private intern(operation: Operation, operands: Term[], value: number): Term {
    const key = `${operation} ${value} ${operands.map((operand) => operand.id).join()}`;
    let term = this.terms.get(key);
    if (!term) {
      term = new Term(this, this.terms.size, operation, operands, value);
      this.terms.set(key, term);
    }
    return term;
  }
}

/** Records an operation of which at least one operand is a term. */
export function record(operation: Operation, ...values: Value[]): Term {
  const term = values.find((value) => value instanceof Term);
  if (!term) throw new TypeError(`A kernel applied "${operation}" to ${values.join(' and ')}.`);
  return term.graph.apply(operation, values);
}

/** Hands a term to kernel code, whose operators accept it in place of a number. */
export const asNumber = (value: Value) => value as number;
