// Results go to standard output, and everything else to standard error.
import { errorAt, InputError, isError, problemText, type Problem } from '../case/problem.ts';
import { spacedOut, withProgress, type Work } from '../case/progress.ts';

export interface JsonOption {
  json?: boolean;
}

export const EXIT = { success: 0, failure: 1, badInput: 2 } as const;

export function print({ json }: JsonOption, value: unknown, text: () => string): void {
  process.stdout.write(`${json ? JSON.stringify(value, undefined, 2) : text()}\n`);
}

export function say(line: string): void {
  process.stderr.write(`${process.stderr.isTTY ? '\r\x1b[K' : ''}${line}\n`);
}

const ACTIVITY_INTERVAL = 2000;

const sayWork = ({ activity, fraction }: Work) => {
  say(`${activity}: ${Math.floor(100 * fraction)}%`);
};

/** Says how far reading or meshing is, once it has taken a while. */
export const withWorkSaid = <Value>(work: () => Value) =>
  withProgress(spacedOut(sayWork, ACTIVITY_INTERVAL), work);

export function sayProblems(problems: Problem[]): void {
  for (const problem of problems) say(`${problem.severity}: ${problemText(problem)}`);
}

export const problemLists = (problems: Problem[]) => ({
  warnings: problems.filter((problem) => !isError(problem)).map(problemText),
  errors: problems.filter(isError).map(problemText),
});

/** Rows in columns, each as wide as its longest entry. */
export function table(rows: string[][], indent = ''): string {
  const width = (column: number) => Math.max(...rows.map((row) => row.at(column)?.length ?? 0));
  return rows
    .map(
      (row) =>
        indent +
        row
          .map((text, column) => text.padEnd(width(column)))
          .join('  ')
          .trimEnd(),
    )
    .join('\n');
}

export const badOption = (option: string, message: string, remedy: string) =>
  new InputError(errorAt(option, 'cli/bad-option', message, remedy));

/** Returns a reader for an option that takes a whole number. */
export const wholeNumber = (option: string, least: number, most: number) => (text: string) => {
  if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
  throw badOption(
    option,
    `"${text}" is not a whole number from ${least} to ${most}.`,
    'Give one in that range.',
  );
};
