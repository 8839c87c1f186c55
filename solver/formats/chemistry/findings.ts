import { attempted, InputError, isError, type Problem } from '../../case/problem.ts';
import { MECHANISM_LIMITS } from './limits.ts';

/** Gathers problems, so that one reading reports several. */
export class Findings {
  readonly warnings: Problem[] = [];
  private readonly errors: Problem[] = [];

  /** Throws an InputError once there are too many errors to go on. */
  add(problem: Problem): void {
    const list = isError(problem) ? this.errors : this.warnings;
    if (list.length < MECHANISM_LIMITS.problems) list.push(problem);
    if (this.errors.length >= MECHANISM_LIMITS.problems) this.stopAtErrors();
  }

  /** Gives nothing if the input is bad. */
  attempt<Value>(read: () => Value): Value | undefined {
    const problems: Problem[] = [];
    const value = attempted(read, problems);
    for (const problem of problems) this.add(problem);
    return value;
  }

  /** What can be read of each item. */
  each<Item, Value>(items: readonly Item[], read: (item: Item) => Value | undefined): Value[] {
    return items.map((item) => this.attempt(() => read(item))).filter((one) => one !== undefined);
  }

  stopAtErrors(): void {
    if (this.errors.length > 0) throw new InputError(...this.errors);
  }
}
