// The values of options that take units.
import { parsePart } from '../case/parse.ts';
import { Scope } from '../case/scope.ts';
import { quantity } from '../case/settings.ts';
import type { QuantityKind } from '../case/units.ts';
import { badOption } from './output.ts';

export const readValue = (flag: string, text: string, kind: QuantityKind): number =>
  parsePart(quantity(kind, { label: 'The value' }), text, new Scope(), [flag]);

export function readPoint(flag: string, text: string, dimensions: number): number[] {
  const parts = text.split(',');
  if (parts.length < 2 || parts.length > 3)
    throw badOption(flag, `"${text}" is not a point.`, 'Write X,Y or X,Y,Z, as in 200mm,5mm.');
  return parts.map((part) => readValue(flag, part, 'length')).slice(0, dimensions);
}
