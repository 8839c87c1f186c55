import { withValueAt } from '../../solver/case/edit.ts';
import { withParameters } from '../../solver/case/parameters.ts';
import { InputError } from '../../solver/case/problem.ts';
import { templateDocument } from '../../solver/service/templates.ts';

/** A template with other values. A key with dots is a path in the case, and any other a parameter. */
export function template(name: string, changes: Record<string, any> = {}) {
  return Object.entries(changes).reduce(
    (document, [key, value]) =>
      key.includes('.')
        ? withValueAt(document, key.split('.').filter(Boolean), value)
        : withParameters(document, new Map([[key, value]])),
    templateDocument(name),
  );
}

/** The problems of the InputError that `attempt` must throw. */
export function refusalOf(attempt: () => unknown) {
  try {
    attempt();
  } catch (error) {
    if (error instanceof InputError) return error.problems;
    throw error;
  }
  throw new Error('The input was accepted.');
}

/** Text that would be markup, a formula or SQL if it were ever pasted into them. */
export const AWKWARD_TEXT = `=1+1, "R&D" <img src=x onerror=alert(1)></pre>'); DROP TABLE runs; --`;
