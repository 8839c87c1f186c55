// The text of a mechanism's files, and places in them.
import { formatCount } from '../../case/display.ts';
import { errorAt, InputError, ValueError, warningAt, type Problem } from '../../case/problem.ts';
import { MECHANISM_LIMITS } from './limits.ts';

/** The settings that name the files. */
export type Role = 'mechanism' | 'thermo' | 'transport';

export interface Source {
  name: string;
  text: string;
  /** The setting to blame for its faults. */
  role: Role;
}

export interface Place {
  source: Source;
  /** From 1. Without it, the whole file. */
  line?: number;
}

export interface Line extends Place {
  line: number;
  text: string;
}

export const placeText = ({ source, line }: Place) =>
  line === undefined ? source.name : `${source.name}, line ${line}`;

const problemAt =
  (make: typeof errorAt) =>
  (place: Place, code: string, message: string, remedy: string): Problem => ({
    ...make(placeText(place), `chemistry/${code}`, message, remedy),
    path: [place.source.role],
  });

export const errorIn = problemAt(errorAt);
export const warningIn = problemAt(warningAt);

export const faultIn = (...details: Parameters<typeof errorIn>) =>
  new InputError(errorIn(...details));

/** Calls `read`, and makes a ValueError from it an InputError at a place. */
export function readAt<Value>(place: Place, code: string, read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    throw error instanceof ValueError ? faultIn(place, code, error.message, error.remedy) : error;
  }
}

export function checkLimit(place: Place, count: number, limit: number, things: string): void {
  if (count <= limit) return;
  const message = `There are more than the limit of ${formatCount(limit)} ${things}.`;
  throw faultIn(place, 'too-large', message, 'Use a smaller mechanism.');
}

export const quoted = (text: string) => {
  const short = text.trim().slice(0, 200).replace(/\s+/g, ' ');
  return `"${short.length > 40 ? `${short.slice(0, 40)}…` : short}"`;
};

/** Editors that turn spaces into tabs keep the columns, with a stop at every eighth. */
const withoutTabs = (text: string) =>
  text.split('\t').reduce((done, piece) => done + ' '.repeat(8 - (done.length % 8)) + piece);

/** The lines of a CHEMKIN or NASA file that hold more than a comment. */
export function linesOf(source: Source): Line[] {
  return source.text.split('\n').flatMap((whole, index) => {
    const [content] = whole.split('!', 1);
    if (/^\s*(#|$)/.test(content)) return [];
    const text = withoutTabs(content.trimEnd()).replaceAll('\u00a0', ' ').replaceAll('\u2212', '-');
    return [{ source, line: index + 1, text }];
  });
}

/** Throws an InputError for one that no reader should search. */
export function checkLength(line: Line): void {
  if (line.text.length <= MECHANISM_LIMITS.lineLength) return;
  const message = `The line has over ${formatCount(MECHANISM_LIMITS.lineLength)} characters.`;
  throw faultIn(line, 'too-large', message, 'Check that the file has kept its line ends.');
}

export const firstWord = (text: string) => /\S+/.exec(text)?.[0] ?? '';
