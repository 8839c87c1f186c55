import { ValueError } from './problem.ts';

/** A cursor over typed text, for the parsers of expressions and units. */
export class Scanner {
  readonly text: string;
  position = 0;

  constructor(text: string) {
    this.text = text;
  }

  /** Skips spaces and takes the text that a sticky pattern matches, if it does. */
  take(pattern: RegExp): string | undefined {
    let start = this.position;
    while (/\s/.test(this.text.charAt(start))) start++;
    pattern.lastIndex = start;
    const match = pattern.exec(this.text)?.[0];
    if (match !== undefined) this.position = start + match.length;
    return match;
  }

  peek(pattern: RegExp): string | undefined {
    const { position } = this;
    const match = this.take(pattern);
    this.position = position;
    return match;
  }

  expect(pattern: RegExp, wanted: string): string {
    return this.take(pattern) ?? this.fail(wanted);
  }

  fail(wanted: string): never {
    const rest = this.text.slice(this.position).trim();
    const found = rest ? `has "${rest.slice(0, 20)}"` : 'ends';
    throw new ValueError(
      `"${this.text}" ${found} where ${wanted} should be.`,
      'Write a number with a unit, such as 12.5 mm, or a formula, such as 2 * portRadius.',
    );
  }
}
