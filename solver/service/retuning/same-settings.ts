import type { Formula } from '../../case/formula.kernel.ts';
import { FIELD_VARIABLES } from '../../case/settings.ts';
import { memberOf } from '../../case/shape.ts';
import { asNumber, Graph } from '../../kernel/graph.ts';

/** Equal expressions are one term of a graph, whatever parameters and tables they were made from. */
function isSameFormula(a: Formula, b: Formula): boolean {
  const graph = new Graph();
  const variables = FIELD_VARIABLES.map((_, index) => asNumber(graph.input(index)));
  return graph.term(a(variables)) === graph.term(b(variables));
}

/** Compares settings that have been read: plain data in SI, and formulas. */
export function areSameSettings(a: unknown, b: unknown): boolean {
  if (typeof a === 'function' && typeof b === 'function')
    return isSameFormula(a as Formula, b as Formula);
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return a === b;
  const keys = new Set([...Object.keys(a), ...Object.keys(b)]);
  return [...keys].every((key) => areSameSettings(memberOf(a, key), memberOf(b, key)));
}
