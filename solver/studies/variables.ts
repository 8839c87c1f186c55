// A case's parameters as a study varies them. Pure.
import { displayUnit, type DisplayUnit } from '../case/display.ts';
import {
  parametersOf,
  scopeOf,
  settingOf,
  withParameters,
  type CaseDocument,
  type Parameter,
} from '../case/parameters.ts';
import { parsePart } from '../case/parse.ts';
import {
  attempted,
  errorAt,
  InputError,
  located,
  suggestName,
  type Problem,
} from '../case/problem.ts';
import { Scope } from '../case/scope.ts';
import { isTyped, measured } from '../case/settings.ts';
import { memberOf } from '../case/shape.ts';
import { quantityKindNames, type QuantityKind } from '../case/units.ts';
import type { Column, Point } from './study.ts';

const NUMBER_AND_UNIT = /^[+-]?(?:\d+(?:[.,]\d*)?|\.\d+)(?:e[+-]?\d+)?\s*([\p{L}°%].*)?$/iu;

/** What follows a number: empty for a bare one, and missing for a formula or a word. */
export function unitIn(text: string): string | undefined {
  const found = NUMBER_AND_UNIT.exec(text.trim());
  return found ? (found.at(1) ?? '') : undefined;
}

/** Gives a bare number a unit. */
export const completed = (text: string, unit = '') =>
  unitIn(text) === '' ? `${text.trim()} ${unit}`.trim() : text.trim();

/** Missing if its values are text. */
export const kindOf = ({ type }: Parameter): QuantityKind | undefined =>
  type === 'integer' ? 'number' : quantityKindNames.find((kind) => kind === type);

export function parameterNamed(document: CaseDocument, name: string): Parameter {
  const all = new Map(Object.entries(parametersOf(document)));
  const parameter = all.get(name);
  if (parameter) return parameter;
  const remedy = all.size > 0 ? suggestName(name, all.keys()) : 'Add one under "parameters".';
  throw new InputError(
    errorAt(name, 'case/unknown-parameter', 'The case has no such parameter.', remedy),
  );
}

/** In SI, whatever the limits. Throws an InputError at the name. */
export const amountOf = (text: string, { name, label, kind }: Column, scope = new Scope()) =>
  located(
    (problem) => ({ ...problem, place: name }),
    () => parsePart(measured(kind ?? 'number', { label }), text, scope).value,
  );

/** A burn-rate coefficient cannot be converted without its exponent, so it keeps its typed unit. */
function fixedUnit(column: Column, texts: string[]): DisplayUnit | undefined {
  const symbols = new Set(texts.map(unitIn));
  const [symbol] = symbols;
  if (symbols.size > 1 || symbol === undefined) return undefined;
  if (symbol === '') return displayUnit('burnRateCoefficient', 0, 'si');
  const factor = attempted(() => amountOf(`1 ${symbol}`, column));
  return factor === undefined ? undefined : { symbol, factor };
}

/** `texts` are the values that it will take. */
export function parameterColumn(name: string, parameter: Parameter, texts?: string[]): Column {
  const column = { name, label: parameter.label ?? name, kind: kindOf(parameter) };
  if (column.kind !== 'burnRateCoefficient' || !texts) return column;
  const unit = fixedUnit(column, texts);
  return unit ? { ...column, unit } : { name, label: column.label };
}

/** Writes values in SI as text in the unit of an example, or as bare numbers if it has none. */
export function writerLike(example: string, column: Column, digits: number) {
  const unit = unitIn(example) ?? '';
  const [zero, one] = [0, 1].map((count) => amountOf(`${count} ${unit}`, column));
  return (value: number) =>
    `${Number(((value - zero) / (one - zero)).toPrecision(digits))} ${unit}`.trim();
}

export const documentWith = (document: CaseDocument, settings: Point['settings']) =>
  withParameters(document, new Map(Object.entries(settings)));

/** A flag or a choice has one spelling in the table, however it was typed. */
function wordOf(document: CaseDocument, name: string, text: string, scope: Scope) {
  const parameter = parameterNamed(document, name);
  if (parameter.type !== 'flag' && parameter.type !== 'choice') return text;
  const word = attempted(() => parsePart(settingOf(name, parameter), text, scope));
  return typeof word === 'string' || typeof word === 'boolean' ? String(word) : text;
}

/** A case of only the set parameters and those that they build on, which is quick to check a thousand times. */
function excerptFor({ parameters }: CaseDocument, settings: Point['settings']): CaseDocument {
  const words = new Set([
    ...Object.keys(settings),
    ...Object.values(settings).join(' ').split(/\W+/),
  ]);
  for (const word of words) {
    const own = memberOf(parameters, word);
    const typed = ['value', 'min', 'max', 'above', 'below'].map((key) => memberOf(own, key));
    for (const other of typed.filter(isTyped).join(' ').split(/\W+/)) words.add(other);
  }
  const needed = Object.entries(parameters ?? {}).filter(([name]) => words.has(name));
  return documentWith({ parameters: Object.fromEntries(needed) }, settings);
}

/** With its faults, if a parameter cannot take its value. */
export function pointAt(
  document: CaseDocument,
  columns: Column[],
  settings: Point['settings'],
): Point {
  const faults: Problem[] = [];
  const scope = new Scope();
  const excerpt = excerptFor(document, settings);
  attempted(() => scopeOf(excerpt, scope), faults);
  const values = columns.map((column): [string, number | string] => {
    const { name, kind } = column;
    const text = settings[name];
    const value = kind
      ? attempted(() => amountOf(text, column, scope))
      : wordOf(excerpt, name, text, scope);
    return [name, value ?? text];
  });
  const point = { settings, values: Object.fromEntries(values) };
  if (faults.length === 0) return point;
  const named = (fault: Problem) => ({ ...fault, place: String(fault.path?.[1] ?? fault.place) });
  return { ...point, faults: faults.map(named) };
}
