// The entry point of the command line.
import { CommanderError } from 'commander';
import { isError, problemText } from '../case/problem.ts';
import { INTERNAL_FAULT, problemsOf } from '../service/failures.ts';
import { EXIT, print, sayProblems } from './output.ts';
import { createProgram } from './program.ts';

const program = createProgram();

function fail(status: number, errors: string[]) {
  process.exitCode = status;
  if (process.argv.includes('--json'))
    print({ json: true }, { status: 'failed', errors }, () => '');
}

// A reader that has seen enough, such as head, closes the pipe.
process.stdout.on('error', () => undefined);

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    // It has printed its own message.
    if (error.exitCode !== 0) fail(EXIT.badInput, [error.message]);
  } else {
    const problems = problemsOf(error, program.args.at(1));
    sayProblems(problems);
    const isOurs = problems.some(
      ({ code }) => code === INTERNAL_FAULT || code === 'run/solver-died',
    );
    fail(isOurs ? EXIT.failure : EXIT.badInput, problems.filter(isError).map(problemText));
  }
}
