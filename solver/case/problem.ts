import { distance } from 'fastest-levenshtein';

export type Path = (string | number)[];

/** Something wrong with the user's input or run: where, why, and what to do about it. */
export interface Problem {
  severity: 'error' | 'warning';
  /** Stable, for scripts and tests: `geometry/throat-too-wide`. */
  code: string;
  /** For people: a parameter, a key, or a file and line. */
  place: string;
  message: string;
  remedy: string;
  /** The value in the case that the tree marks. */
  path?: Path;
  /** The point, in metres, that "Show me" zooms to. */
  focus?: number[];
}

export const pathText = (path: Path) =>
  path
    .map((key, index) => (typeof key === 'number' ? `[${key}]` : index > 0 ? `.${key}` : key))
    .join('');

const problemAt =
  (severity: Problem['severity']) =>
  (where: Path | string, code: string, message: string, remedy: string): Problem => ({
    severity,
    code,
    message,
    remedy,
    ...(typeof where === 'string' ? { place: where } : { place: pathText(where), path: where }),
  });

export const errorAt = problemAt('error');
export const warningAt = problemAt('warning');

export const isError = (problem: Problem) => problem.severity === 'error';

export const problemText = ({ place, message, remedy }: Problem) =>
  `${place ? `${place}: ` : ''}${message} ${remedy}`;

/** Bad input. The command line exits with status 2 on it, and the window lists its problems. */
export class InputError extends Error {
  readonly problems: Problem[];

  constructor(...problems: Problem[]) {
    super(problems.map(problemText).join('\n'));
    this.problems = problems;
  }
}

/** Calls `read`, and gives the problems of an InputError from it a better place. */
export function located<Value>(locate: (problem: Problem) => Problem, read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    throw error instanceof InputError ? new InputError(...error.problems.map(locate)) : error;
  }
}

/** Calls `read`. If the input is bad, gives nothing and adds to `problems`. */
export function attempted<Value>(read: () => Value, problems: Problem[] = []): Value | undefined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    problems.push(...error.problems);
    return undefined;
  }
}

/** A value that cannot be read. Whoever catches it knows the place. */
export class ValueError extends Error {
  readonly remedy: string;

  constructor(message: string, remedy: string) {
    super(message);
    this.remedy = remedy;
  }
}

/** Calls `read`, and makes a ValueError from it an InputError at a setting. */
export function placed<Value>(path: Path, read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof ValueError)) throw error;
    throw new InputError(errorAt(path, 'case/bad-value', error.message, error.remedy));
  }
}

const LONGEST_LIST = 16;

/** A remedy for a name that is not one of the known ones. */
export function suggestName(name: string, known: Iterable<string>): string {
  const names = [...known];
  if (names.length === 0) return 'Remove it.';
  const wanted = name.slice(0, 100).toLowerCase();
  const cost = (other: string) =>
    wanted.length > 3 && other.toLowerCase().includes(wanted)
      ? 1
      : distance(wanted, other.toLowerCase());
  const nearest = names.reduce((best, other) => (cost(other) < cost(best) ? other : best));
  if (cost(nearest) <= Math.max(2, wanted.length / 3)) return `Did you mean "${nearest}"?`;
  if (names.length > LONGEST_LIST) return `The nearest is "${nearest}".`;
  return `Use one of: ${names.join(', ')}.`;
}
