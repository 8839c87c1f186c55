import { z } from 'zod';
import type { Path } from './problem.ts';
import { descriptions, type Editor, type Setting } from './settings.ts';

/** A schema as plain data, for forms, suggestions and the reference. */
export type Shape = { setting?: Setting; isOptional: boolean } & (
  | { form: 'value'; editor: Editor }
  | { form: 'tag'; value: string }
  | { form: 'group'; members: Map<string, Shape> }
  | { form: 'variants'; key: string; variants: Map<string, Shape> }
  | { form: 'list' | 'map'; item: Shape }
);

export function shapeOf(schema: z.core.$ZodType): Shape {
  const setting = descriptions.get(schema);
  const common = { setting, isOptional: setting?.default !== undefined };
  if (setting?.editor) return { ...common, form: 'value', editor: setting.editor };
  if (schema instanceof z.ZodOptional || schema instanceof z.ZodPrefault) {
    const inner = shapeOf(schema.unwrap());
    return { ...inner, setting: setting ?? inner.setting, isOptional: true };
  }
  if (schema instanceof z.ZodLiteral)
    return { ...common, form: 'tag', value: String(schema.value) };
  if (schema instanceof z.ZodArray)
    return { ...common, form: 'list', item: shapeOf(schema.element) };
  if (schema instanceof z.ZodRecord) {
    return { ...common, form: 'map', item: shapeOf(schema.valueType) };
  }
  if (schema instanceof z.ZodObject) {
    const entries = Object.entries(schema.shape as z.ZodRawShape);
    const members = new Map(entries.map(([key, member]) => [key, shapeOf(member)]));
    return { ...common, form: 'group', members };
  }
  if (schema instanceof z.ZodDiscriminatedUnion) {
    const key = schema.def.discriminator;
    const variants = new Map<string, Shape>();
    for (const variant of schema.options.map(shapeOf)) {
      const tag = variant.form === 'group' ? variant.members.get(key) : undefined;
      if (tag?.form === 'tag') variants.set(tag.value, variant);
    }
    return { ...common, form: 'variants', key, variants };
  }
  throw new TypeError('The case schema must be built from the parts in settings.ts.');
}

/** A member of parsed YAML, never one that objects inherit. */
export const memberOf = (value: unknown, key: string | number): unknown =>
  typeof value === 'object' && value !== null && Object.hasOwn(value, key)
    ? (value as Record<string, unknown>)[key]
    : undefined;

export const valueAt = (value: unknown, path: Path) => path.reduce(memberOf, value);

/** The variant that a value has chosen, or the shape itself if there is none. */
export function chosenVariant(shape: Shape, value: unknown): Shape {
  if (shape.form !== 'variants') return shape;
  const tag = memberOf(value, shape.key);
  return (typeof tag === 'string' ? shape.variants.get(tag) : undefined) ?? shape;
}

export function shapeAt(shape: Shape, value: unknown, path: Path): Shape | undefined {
  const chosen = chosenVariant(shape, value);
  if (path.length === 0) return chosen;
  const [key, ...rest] = path;
  if (chosen.form === 'variants') return chosen;
  const member =
    chosen.form === 'group' ? chosen.members.get(String(key)) : 'item' in chosen && chosen.item;
  return member ? shapeAt(member, memberOf(value, key), rest) : undefined;
}
