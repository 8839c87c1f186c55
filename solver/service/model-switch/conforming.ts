import { chosenVariant, type Shape } from '../../case/shape.ts';
import type { Scope } from '../../case/scope.ts';

export const entriesOf = (value: unknown): [string, unknown][] =>
  typeof value === 'object' && value !== null ? Object.entries(value) : [];

/** As much of a value as a schema has a place for. */
export function conforming(value: unknown, shape: Shape, scope: Scope): unknown {
  if (shape.form === 'tag') return value;
  if (shape.form === 'value') {
    if (shape.editor.type !== 'choice') return value;
    const text = String(value).trim();
    const chosen = (scope.texts.get(text.replace(/^\$/, '')) ?? text).toLowerCase();
    return shape.editor.choices.some((one) => one.toLowerCase() === chosen) ? value : undefined;
  }
  if (shape.form === 'variants') {
    const variant = chosenVariant(shape, value);
    return variant === shape ? undefined : conforming(value, variant, scope);
  }
  if (shape.form === 'list')
    return Array.isArray(value) ? value.map((item) => conforming(item, shape.item, scope)) : value;
  const kept = entriesOf(value).flatMap(([key, own]) => {
    const member = shape.form === 'group' ? shape.members.get(key) : shape.item;
    const fitted = member && conforming(own, member, scope);
    return fitted === undefined ? [] : [[key, fitted] as const];
  });
  return Object.fromEntries(kept);
}
