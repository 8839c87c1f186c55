// The text of a composition as the rows of its editor.
import { splitComposition, type TypedAmount } from '../../solver/case/composition.ts';
import { formatNumber } from '../../solver/case/display.ts';
import { attempted, placed } from '../../solver/case/problem.ts';
import { Scope } from '../../solver/case/scope.ts';

const DIGITS = 6;

const unlessFaulty = <Value>(read: () => Value) => attempted(() => placed([], read));

/** Nothing for a text that only the text field can show. */
export const rowsOf = (text: string) =>
  text.startsWith('$') ? undefined : unlessFaulty(() => splitComposition(text));

const valueOf = (amount: string) => unlessFaulty(() => new Scope().bind(amount).constant) ?? NaN;

/** NaN if an amount uses a parameter, or has a fault. */
export const sumOf = (rows: TypedAmount[]) =>
  rows.reduce((sum, [, amount]) => sum + valueOf(amount), 0);

export const normalised = (rows: TypedAmount[]) =>
  rows.map(([name, amount]): TypedAmount => [
    name,
    formatNumber(valueOf(amount) / sumOf(rows), DIGITS),
  ]);

/** What fractions leave for another. */
export const remainderOf = (rows: TypedAmount[]) =>
  String(Number(Math.max(1 - sumOf(rows) || 0, 0).toFixed(DIGITS)));
