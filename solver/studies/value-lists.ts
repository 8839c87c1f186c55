// The text that says which values a parameter takes: 8 mm, 9 mm, or 8 mm..12 mm:5.
import { errorAt, InputError } from '../case/problem.ts';
import type { Scope } from '../case/scope.ts';
import { MOST_POINTS } from './requests.ts';
import type { Column } from './study.ts';
import { amountOf, completed, unitIn, writerLike } from './variables.ts';

export interface Range {
  /** In SI. */
  ends: [number, number];
  count?: number;
  /** The value at a share of the way, as text. */
  at: (share: number) => string;
}

/** What reading a list needs to know of its parameter. */
export interface ListContext {
  column: Column;
  isInteger: boolean;
  scope: Scope;
  unit?: string;
}

/** Enough that no two values of a range fall together, and few enough to hide round-off. */
const DIGITS = 10;

export const badValues = (name: string, message: string, remedy: string) =>
  new InputError(errorAt(name, 'study/bad-values', message, remedy));

/** Semicolons, where there are any, leave the commas to mixtures and decimals. */
export function splitList(text: string): string[] {
  const separator = text.includes(';') ? ';' : ',';
  const items = [''];
  let depth = 0;
  for (const character of text) {
    depth += Number(character === '(') - Number(character === ')');
    if (character === separator && depth <= 0) items.push('');
    else items[items.length - 1] += character;
  }
  return items.map((item) => item.trim()).filter((item) => item !== '');
}

function readSpacing(name: string, item: string, text: string) {
  const found = /^\s*(\d*)\s*:?\s*(log)?\s*$/i.exec(text);
  const count = found?.[1] ? Number(found[1]) : undefined;
  if (found && (count === undefined || (count >= 2 && count <= MOST_POINTS)))
    return { count, isLogarithmic: found.at(2) !== undefined };
  throw badValues(
    name,
    `"${item}" does not end in a count from 2 to ${MOST_POINTS}.`,
    'Write FROM..TO:5, or FROM..TO:5:log for equal ratios.',
  );
}

/** Undefined if the item is no range. */
export function readRange(item: string, context: ListContext): Range | undefined {
  const { column, isInteger, scope, unit } = context;
  const found = column.kind && /^(.*?)(?:\.{2,3}|…)([^:]*)(?::(.*))?$/s.exec(item);
  if (!found) return undefined;
  const { count, isLogarithmic } = readSpacing(column.name, item, found.at(3) ?? '');
  const texts = [found[1], found[2]].map((text) => completed(text, unit));
  const [from, to] = texts.map((text) => amountOf(text, column, scope));
  const refuse = (fault: string, remedy: string) =>
    badValues(column.name, `The range "${item}" ${fault}.`, remedy);
  if (from === to) throw refuse('ends where it starts', 'Give two different ends.');
  if (isLogarithmic && from * to <= 0)
    throw refuse('reaches zero, so it has no equal ratios', 'Move its ends, or leave out "log".');
  if (column.kind === 'burnRateCoefficient' && unitIn(texts[0]) !== unitIn(texts[1]))
    throw refuse('has ends in different units', 'Write both in the same one.');
  const write = writerLike(texts[0], column, DIGITS);
  const between = (share: number) =>
    isLogarithmic ? from * (to / from) ** share : from * (1 - share) + to * share;
  const at = (share: number) =>
    isInteger ? String(Math.round(between(share))) : write(between(share));
  return { ends: [from, to], count, at };
}

export function readList(text: string, context: ListContext): (string | Range)[] {
  const { column, unit } = context;
  const items = splitList(text);
  if (items.length === 0)
    throw badValues(column.name, 'It has no values.', 'List some, with commas between them.');
  return items.map(
    (item) => readRange(item, context) ?? (column.kind ? completed(item, unit) : item),
  );
}

/** Whole numbers that a range rounds to the same value count once. */
export function valuesOf(items: (string | Range)[], usualCount: number): string[] {
  return items.flatMap((item) => {
    if (typeof item === 'string') return item;
    const { count = usualCount, at } = item;
    return [...new Set(Array.from({ length: count }, (_, n) => at(n / (count - 1))))];
  });
}
