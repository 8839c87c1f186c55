// Settings whose unit depends on what they are plotted or looked up against.
import { ValueError } from './problem.ts';
import type { Scope } from './scope.ts';
import { freeSetting, isTyped, type Description } from './settings.ts';

export type Pair = [x: number, y: number];

/** In SI, whatever its unit. */
function amountOf(typed: unknown, scope: Scope): number {
  const value = typeof typed === 'string' ? scope.bind(typed).constant : typed;
  if (typeof value === 'number' && Number.isFinite(value)) return value;
  throw new ValueError(
    `${JSON.stringify(typed ?? '')} is not a finite number.`,
    'Write a number, with a unit if it has one.',
  );
}

export const amount = (description: Description) =>
  freeSetting({ type: 'text' }, description, amountOf);

/** The first that parts a line in two is taken, so units and decimal commas stay with their numbers. */
const SEPARATORS = [/[\t;]/, /,\s+/, /\s+/, /,/];

const rowsIn = (text: string) =>
  text
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean)
    .map(
      (line) => SEPARATORS.map((at) => line.split(at)).find(({ length }) => length === 2) ?? line,
    );

function pairsOf(typed: unknown, scope: Scope): Pair[] {
  const rows: unknown = typeof typed === 'string' ? rowsIn(typed) : typed;
  if (!Array.isArray(rows) || rows.length === 0)
    throw new ValueError('There are no points.', 'List them, as in [[0, 1], [0.5, 0.75]].');
  return rows.map((row: unknown, index) => {
    if (!Array.isArray(row) || row.length !== 2) {
      const message = `Point ${index + 1}, ${JSON.stringify(row)}, is not two numbers.`;
      throw new ValueError(message, 'Give each point two, with a comma and a space between them.');
    }
    try {
      return [amountOf(row[0], scope), amountOf(row[1], scope)];
    } catch (error) {
      if (!(error instanceof ValueError)) throw error;
      throw new ValueError(`Point ${index + 1}: ${error.message}`, error.remedy);
    }
  });
}

/** A list of pairs, or text with a pair on each line, as it is pasted from a spreadsheet. */
export const points = (description: Description) =>
  freeSetting({ type: 'points' }, description, pairsOf);

/** Points as a form shows them. */
export function pointsText(typed: unknown): string | undefined {
  if (!Array.isArray(typed)) return isTyped(typed) ? String(typed) : undefined;
  return typed.map((row: unknown) => [row].flat().join(', ')).join('\n');
}
