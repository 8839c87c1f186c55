// The fields that a case defines, with their names looked up and their units worked out.
import { parseExpression, type Expression } from '../case/expression.ts';
import type { FieldSettings } from '../case/fields-schema.ts';
import { placed, ValueError } from '../case/problem.ts';
import type { Scope } from '../case/scope.ts';
import {
  DIMENSIONLESS,
  kindOf,
  nounOf,
  quantityKinds,
  sameDimension,
  symbolOf,
  type Dimension,
} from '../case/units.ts';
import type { DerivedField, Physics } from '../physics/model.ts';

/** Columns of exports, variables of plots, and the views that are no function of a cell's state. */
const RESERVED =
  'x y z t pi step distance level block volume schlieren direction owner indicator reason'.split(
    ' ',
  );

type Measured = DerivedField & { dimension: Dimension };

/** A field of the case's own may have a unit that is of no kind. */
export const dimensionOfField = (field: DerivedField & { dimension?: Dimension }) =>
  field.dimension ?? quantityKinds[field.kind].dimension;

function namesIn(formula: string): string[] {
  const within = (expression: Expression): string[] => {
    if (expression.kind === 'number') return [];
    return expression.kind === 'name' ? [expression.name] : expression.operands.flatMap(within);
  };
  return within(parseExpression(formula));
}

function define(name: string, settings: FieldSettings, known: Measured[], scope: Scope): Measured {
  const { formula: text, label = name, type } = settings;
  const found = scope.dimensionOf(text, new Map(known.map((own) => [own.name, own.dimension])));
  const dimension = found ?? (type ? quantityKinds[type].dimension : DIMENSIONLESS);
  if (type && !sameDimension(dimension, quantityKinds[type].dimension)) {
    const actual = kindOf(dimension) ? nounOf(dimension) : `in ${symbolOf(dimension)}`;
    throw new ValueError(
      `The formula is ${actual}, and not ${quantityKinds[type].noun}.`,
      'Give each of its constants a unit, or leave the type empty.',
    );
  }
  const words = new Set(namesIn(text));
  const used = known.filter((own) => words.has(own.name));
  const { formula } = scope.bind(
    text,
    used.map((own) => own.name),
  );
  // A gradient of speed does not oscillate, and so is not in hertz.
  const kind = type ?? (kindOf(dimension) === 'frequency' ? 'rate' : kindOf(dimension));
  return {
    name,
    label: kind ? label : `${label} (${symbolOf(dimension)})`,
    kind: kind ?? 'number',
    dimension,
    needsPlace: used.some(({ needsPlace }) => needsPlace),
    of: (state) => formula(used.map(({ of }) => of(state))),
  };
}

/** `pending` are the field's own name and those after it. */
function checkOrder({ formula }: FieldSettings, pending: string[], scope: Scope) {
  const early = namesIn(formula).find((name) => pending.includes(name) && !scope.numbers.has(name));
  if (early === pending[0]) throw new ValueError('The field uses itself.', 'Use other fields.');
  if (early !== undefined)
    throw new ValueError(`The field "${early}" comes after this one.`, 'Define it first.');
}

/** The model's fields, and then the case's. Throws an InputError. */
export function defineFields(
  settings: Record<string, FieldSettings>,
  scope: Scope,
  physics: Physics,
  dimensions: number,
): DerivedField[] {
  const firstPlace = physics.variables(dimensions).length;
  const places = ['x', 'y', 'z'].map((name, axis): DerivedField => ({
    ...{ name, label: name, kind: 'length', needsPlace: true },
    of: (state) => (axis < dimensions ? state[firstPlace + axis] : 0),
  }));
  const known = [...places, ...physics.fields(dimensions)].map((field): Measured => ({
    ...field,
    dimension: dimensionOfField(field),
  }));
  const names = Object.keys(settings);
  for (const [name, own] of Object.entries(settings)) {
    placed(['fields', name], () => {
      if (!/^[A-Za-z_]\w*$/.test(name))
        throw new ValueError(`"${name}" cannot name a field.`, 'Use letters, digits and _.');
      if (RESERVED.includes(name) || known.some((field) => field.name === name))
        throw new ValueError(`The name "${name}" is taken.`, 'Choose another.');
    });
    placed(['fields', name, 'formula'], () => {
      checkOrder(own, names.slice(names.indexOf(name)), scope);
      known.push(define(name, own, known, scope));
    });
  }
  return known.slice(places.length);
}
