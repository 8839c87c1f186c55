import type { z } from 'zod';
import { errorAt, InputError, suggestName, type Path, type Problem } from './problem.ts';
import type { Scope } from './scope.ts';
import { parseInScope } from './settings.ts';
import { shapeAt, shapeOf, valueAt, type Shape } from './shape.ts';

function problemsOf(issue: z.core.$ZodIssue, root: Shape, value: unknown, base: Path): Problem[] {
  const path = issue.path as Path;
  const place = [...base, ...path];
  const shape = shapeAt(root, value, path);
  const found = valueAt(value, path);
  const isMissing = found === undefined || found === null;

  if (issue.code === 'custom') {
    return [errorAt(place, 'case/bad-value', issue.message, String(issue.params?.remedy))];
  }
  if (issue.code === 'unrecognized_keys') {
    const known = shape?.form === 'group' ? [...shape.members.keys()] : [];
    return issue.keys.map((key) =>
      errorAt(
        [...place, key],
        'case/unknown-key',
        `"${key}" is not a key here.`,
        suggestName(key, known),
      ),
    );
  }
  if (issue.code === 'invalid_union' && shape?.form === 'variants') {
    const tag = typeof found === 'string' ? found : '';
    const message = isMissing
      ? `The ${shape.key} is missing.`
      : `There is no ${shape.key} "${tag}".`;
    return [
      errorAt(place, 'case/unknown-choice', message, suggestName(tag, shape.variants.keys())),
    ];
  }
  if (issue.code === 'invalid_type' && shape?.form === 'value') {
    const label = shape.setting?.label ?? 'This';
    const remedy = `Give it one. ${shape.setting?.help ?? ''}`.trim();
    return [errorAt(place, 'case/bad-value', `${label} has no value.`, remedy)];
  }
  if (issue.code === 'invalid_type') {
    const wanted = issue.expected === 'array' ? 'a list' : 'a set of keys and values';
    const message = isMissing ? 'This part is missing.' : `This is not ${wanted}.`;
    return [errorAt(place, 'case/bad-structure', message, `Write it as ${wanted}.`)];
  }
  return [errorAt(place, 'case/bad-structure', `${issue.message}.`, 'Correct the entry.')];
}

/** Reads part of a case, which stands at `base`, into SI. Throws an InputError with every fault. */
export function parsePart<Schema extends z.ZodType>(
  schema: Schema,
  value: unknown,
  scope: Scope,
  base: Path = [],
): z.output<Schema> {
  const result = parseInScope(schema, value, scope);
  if (result.success) return result.data;
  const shape = shapeOf(schema);
  const problems = result.error.issues.flatMap((issue) => problemsOf(issue, shape, value, base));
  // A misspelt key also leaves the right one missing, so it is the first thing to say.
  const isUnknownKey = (problem: Problem) => Number(problem.code === 'case/unknown-key');
  throw new InputError(...problems.sort((a, b) => isUnknownKey(b) - isUnknownKey(a)));
}
