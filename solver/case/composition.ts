// Amounts by species, as typed: `CH4:1, O2:2`, or one name alone. Each amount may be a formula.
import { ValueError } from './problem.ts';
import type { Scope } from './scope.ts';
import { freeSetting, isTyped, type Description, type Editor } from './settings.ts';

export type TypedAmount = [name: string, amount: string];

const EXAMPLE = 'Write it as CH4:1, O2:2.';

/** Between two colons stand an amount and the next name. Either may hold a comma. */
function amountAndName(text: string): [string, string] {
  const parts =
    /^(.*)(?:,\s|[;\n])\s*(\S+)$/s.exec(text) ??
    /^([^,]*),(\S+)$/.exec(text) ??
    /^(.*\S)\s+(\S+)$/s.exec(text);
  if (!parts) throw new ValueError(`"${text}" is not an amount and then a name.`, EXAMPLE);
  return [parts[1].trim(), parts[2]];
}

/** Throws a ValueError. */
export function splitComposition(text: string): TypedAmount[] {
  const [first, ...rest] = text
    .replace(/[,;\s]+$/, '')
    .split(/[:=]/)
    .map((piece) => piece.trim());
  if (rest.length === 0) return first ? [[first, '1']] : [];
  let name = first;
  return rest.map((piece, n) => {
    const [amount, next] = n < rest.length - 1 ? amountAndName(piece) : [piece, ''];
    const entry: TypedAmount = [name, amount];
    name = next;
    return entry;
  });
}

export const joinComposition = (entries: TypedAmount[]) =>
  entries.length === 1 && entries[0][1] === '1'
    ? entries[0][0]
    : entries.map(([name, amount]) => `${name}:${amount}`).join(', ');

/** A case file may also give it as keys and values. */
export function compositionText(typed: unknown): string | undefined {
  if (isTyped(typed)) return String(typed);
  if (typeof typed !== 'object' || typed === null || Array.isArray(typed)) return undefined;
  return joinComposition(Object.entries(typed).map(([name, amount]) => [name, String(amount)]));
}

/** Throws a ValueError. */
export function readComposition(text: string, scope: Scope): Map<string, number> {
  const amounts = new Map<string, number>();
  for (const [name, typed] of splitComposition(text)) {
    if (!name || !typed) throw new ValueError(`"${name}:${typed}" is incomplete.`, EXAMPLE);
    if (amounts.has(name)) throw new ValueError(`${name} is listed twice.`, 'Remove one entry.');
    const amount = scope.bind(typed).constant ?? NaN;
    if (!(amount >= 0 && amount < Infinity))
      throw new ValueError(`The amount of ${name} is ${amount}.`, 'Make it zero or more.');
    amounts.set(name, amount);
  }
  return amounts;
}

type Basis = Extract<Editor, { type: 'composition' }>['basis'];

export const composition = (basis: Basis, options: Description & { default?: string }) =>
  freeSetting({ type: 'composition', basis }, options, (typed, scope) => {
    const text = compositionText(typed);
    if (text === undefined) throw new ValueError(`${options.label} names no species.`, EXAMPLE);
    const named = text.startsWith('$') ? scope.texts.get(text.slice(1)) : undefined;
    const amounts = readComposition(named ?? text, scope);
    if (basis !== 'values' && ![...amounts.values()].some((amount) => amount > 0))
      throw new ValueError(`${options.label} holds no gas.`, EXAMPLE);
    return amounts;
  });

/** For a parameter, which other settings then name as `$name`. */
export const compositionAsText = (options: Description) =>
  freeSetting({ type: 'composition', basis: 'proportions' }, options, (typed, scope) => {
    readComposition(String(typed), scope);
    return String(typed);
  });
