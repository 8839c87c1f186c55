import { counted } from './display.ts';
import { parseExpression, type Expression } from './expression.ts';
import { builtins, ROOT_EVALUATIONS, rootBetween, type Formula } from './formula.kernel.ts';
import { suggestName, ValueError } from './problem.ts';
import { lookUp, OPERATIONS_PER_POINT } from './tables/lookup.kernel.ts';
import type { Table } from './tables/table.ts';
import { combine, DIMENSIONLESS, nounOf, sameDimension, type Dimension } from './units.ts';

/** A formula whose names have been looked up. */
export interface Bound {
  formula: Formula;
  /** Its value, if it uses no variable. */
  constant?: number;
  /** Missing for bare numbers, which count as SI in any unit, and for formulas of variables. */
  dimension?: Dimension;
  /** Operations for one evaluation. */
  cost: number;
}

const GREATEST_COST = 20_000;

export const constant = (value: number, dimension?: Dimension): Bound => ({
  formula: () => value,
  constant: value,
  dimension,
  cost: 1,
});

function commonDimension(operands: Bound[]): Dimension | undefined {
  const [first, ...others] = operands.flatMap(({ dimension }) => (dimension ? [dimension] : []));
  const other = others.find((dimension) => !sameDimension(dimension, first));
  if (!other) return first;
  throw new ValueError(
    `One term is ${nounOf(first)} and another is ${nounOf(other)}.`,
    'Give the terms the same kind of unit.',
  );
}

function dimensionOf(name: string, operands: Bound[]): Dimension | undefined {
  const [a, b] = operands.map(({ dimension }) => dimension);
  if (['+', '-', 'negate', 'abs', 'min', 'max'].includes(name)) return commonDimension(operands);
  if (name === 'if') return commonDimension(operands.slice(1));
  if (/^[<>=!]/.test(name)) commonDimension(operands);
  if (name === 'sqrt') return a && combine(DIMENSIONLESS, a, 0.5);
  if (name === '^') return a && combine(DIMENSIONLESS, a, operands[1].constant ?? 0);
  if ((name !== '*' && name !== '/') || (!a && !b)) return undefined;
  return combine(a ?? DIMENSIONLESS, b ?? DIMENSIONLESS, name === '*' ? 1 : -1);
}

interface Definition {
  arity: number;
  body: Bound;
}

/** The names that a case's values may use: its parameters, its tables and the functions it defines. */
export class Scope {
  readonly numbers = new Map<string, Bound>([['pi', constant(Math.PI)]]);
  /** Parameters that are a choice or a file name, which a value refers to as `$name`. */
  readonly texts = new Map<string, string>();
  /** Those that could be read. */
  readonly tables = new Map<string, Table>();
  private readonly definitions = new Map<string, Definition>();

  /** Until it is defined, the table has no value. Throws a ValueError. */
  declareTable(name: string): void {
    if (!/^[A-Za-z_]\w*$/.test(name))
      throw new ValueError(`"${name}" cannot name a table.`, 'Use letters, digits and _.');
    if (builtins.has(name) || name === 'root')
      throw new ValueError(`"${name}" is a built-in function.`, 'Give the table another name.');
    this.definitions.set(name, { arity: 1, body: { formula: () => NaN, cost: 1 } });
  }

  defineTable(name: string, table: Table): void {
    const formula: Formula = ([argument]) => lookUp(table.points, argument);
    const cost = OPERATIONS_PER_POINT * table.points.length;
    this.definitions.set(name, { arity: 1, body: { formula, cost } });
    this.tables.set(name, table);
  }

  define(name: string, parameters: string[], text: string): void {
    if (this.tables.has(name))
      throw new ValueError(`"${name}" is a table already.`, 'Give one of them another name.');
    this.definitions.set(name, { arity: parameters.length, body: this.bind(text, parameters) });
  }

  /** Throws a ValueError. */
  bind(text: string, variables: readonly string[] = []): Bound {
    return this.bindExpression(parseExpression(text), variables);
  }

  /** Of a formula whose variables have units. Throws a ValueError if its terms do not agree. */
  dimensionOf(text: string, variables: ReadonlyMap<string, Dimension>): Dimension | undefined {
    const names = [...variables.keys()];
    const measured = (expression: Expression): Bound => {
      const bound = this.bindExpression(expression, names);
      if (bound.constant !== undefined || expression.kind === 'number') return bound;
      if (expression.kind === 'name')
        return { ...bound, dimension: variables.get(expression.name) };
      if (expression.name === 'root') return bound;
      return {
        ...bound,
        dimension: dimensionOf(expression.name, expression.operands.map(measured)),
      };
    };
    return measured(parseExpression(text)).dimension;
  }

  private bindExpression(expression: Expression, variables: readonly string[]): Bound {
    if (expression.kind === 'number') return constant(expression.value, expression.dimension);
    if (expression.kind === 'name') return this.bindName(expression.name, variables);

    const { name } = expression;
    if ((name === 'min' || name === 'max') && expression.operands.length > 2) {
      const nested = expression.operands.reduce((a, b) => ({ ...expression, operands: [a, b] }));
      return this.bindExpression(nested, variables);
    }
    const isRoot = name === 'root';
    const operands = expression.operands
      .slice(isRoot ? 1 : 0)
      .map((operand) => this.bindExpression(operand, variables));
    const { arity, body } = isRoot ? this.rootOf(expression.operands[0]) : this.callable(name);
    if (operands.length !== arity) {
      const wanted = arity + Number(isRoot);
      throw new ValueError(
        `${name} takes ${counted(wanted, 'value')}, not ${expression.operands.length}.`,
        'Separate them with commas, and write decimals with a point.',
      );
    }
    const cost = operands.reduce((total, operand) => total + operand.cost, body.cost);
    if (cost > GREATEST_COST) {
      throw new ValueError(`The formula takes over ${GREATEST_COST} operations.`, 'Simplify it.');
    }
    const formula: Formula = (values) =>
      body.formula(operands.map((operand) => operand.formula(values)));
    if (operands.some((operand) => operand.constant === undefined)) return { formula, cost };
    return constant(formula([]), dimensionOf(name, operands));
  }

  private bindName(name: string, variables: readonly string[]): Bound {
    const index = variables.indexOf(name);
    if (index >= 0) return { formula: (values) => values[index], cost: 1 };
    const known = this.numbers.get(name);
    if (known) return known;
    throw new ValueError(
      `"${name}" is neither a number nor a parameter.`,
      `Write a number. ${suggestName(name, [...variables, ...this.numbers.keys()])}`,
    );
  }

  private callable(name: string): Definition {
    const builtin = builtins.get(name);
    const definition = builtin
      ? {
          arity: builtin.length,
          body: { formula: (x: readonly number[]) => builtin(...x), cost: 1 },
        }
      : this.definitions.get(name);
    if (definition) return definition;
    const known = [...builtins.keys(), 'root', ...this.definitions.keys()];
    throw new ValueError(`There is no function "${name}".`, suggestName(name, known));
  }

  /** root(f, from, to, …) is the zero of f(·, …) between two bounds. */
  private rootOf(subject: Expression): Definition {
    if (subject.kind !== 'name') {
      throw new ValueError('root must start with the name of a function.', 'Write root(f, 0, 1).');
    }
    const { arity, body } = this.callable(subject.name);
    const formula: Formula = ([from, to, ...others]) =>
      rootBetween((x) => body.formula([x, ...others]), from, to);
    return { arity: arity + 1, body: { formula, cost: ROOT_EVALUATIONS * body.cost } };
  }
}
