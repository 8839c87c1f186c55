// What a text field shows for a setting, and what the typed text means.
import { displayUnit, formatNumber, type UnitSystem } from '../../solver/case/display.ts';
import type { FormField } from '../../solver/case/forms.ts';
import { parseUnit } from '../../solver/case/unit-parser.ts';
import { quantityKinds, sameDimension, type QuantityKind } from '../../solver/case/units.ts';

const NUMBER_AND_REST = /^[+-]?(?:\d+(?:[.,]\d*)?|\.\d+)(?:e[+-]?\d+)?\s*(.*)$/i;

/** What follows a leading number: empty for a bare number, and missing if there is no number. */
const afterNumber = (text: string) => NUMBER_AND_REST.exec(text.trim())?.[1];

const kindOf = ({ editor }: FormField): QuantityKind => ('kind' in editor ? editor.kind : 'number');

function isUnitOf(symbol: string, kind: QuantityKind): boolean {
  try {
    // The last exponent only tells which pressure a burn law refers to.
    return sameDimension(parseUnit(symbol).dimension.with(-1, 0), quantityKinds[kind].dimension);
  } catch {
    return false;
  }
}

/** A bare number in a case is in SI, and the field says so. */
export function shownText(field: FormField): string {
  const text = String(field.typed ?? '');
  // Zero is the same in any unit, and a number typed over it is meant in the usual one.
  const unit = quantityKinds[kindOf(field)].units[Number(text === '0')];
  return afterNumber(text) === '' ? `${text} ${unit}`.trim() : text;
}

/** Gives a bare number the unit that the field was showing. */
export function completeText(text: string, field: FormField, system: UnitSystem): string {
  const kind = kindOf(field);
  if (kind === 'number' || afterNumber(text) !== '') return text.trim();
  const shown = field.typed === 0 ? undefined : afterNumber(shownText(field));
  const symbol =
    shown && isUnitOf(shown, kind) ? shown : displayUnit(kind, field.value ?? 0, system).symbol;
  return `${text.trim()} ${symbol}`;
}

/** The value in display units, unless the text already says just that. */
export function evaluatedText(field: FormField, system: UnitSystem): string | undefined {
  const kind = kindOf(field);
  // A burn-rate coefficient cannot be converted without its exponent.
  if (field.value === undefined || kind === 'burnRateCoefficient') return undefined;
  const { symbol, factor } = displayUnit(kind, field.value, system);
  if (field.typed === 0 || afterNumber(shownText(field)) === symbol) return undefined;
  return `${formatNumber(field.value / factor, 5)} ${symbol}`.trim();
}
