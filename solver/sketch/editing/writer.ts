// Writes what the mouse does into a shape, as a user would have typed it.
import { displayUnit, formatNumber, type UnitSystem } from '../../case/display.ts';
import { withValueAt } from '../../case/edit.ts';
import type { CaseDocument } from '../../case/parameters.ts';
import type { Path } from '../../case/problem.ts';
import type { Scope } from '../../case/scope.ts';
import { valueAt } from '../../case/shape.ts';
import { shapePath, type ShapeSettings } from '../../case/sketch-schema.ts';
import { parseUnit } from '../../case/unit-parser.ts';
import type { Point } from '../../geometry/barrier.ts';
import type { Scene, SceneShape } from '../scene.ts';

export type TypedShape = Record<string, unknown>;
export type Measure = 'length' | 'angle';

/** Gives the case after a change to its sketch. */
export type SketchEdit = (scene: Scene, system: UnitSystem) => CaseDocument;

export type Reshape = (writer: ShapeWriter) => void;

/** Enough that points which were snapped together stay together. */
const DIGITS = 10;
const ROUND_OFF = 1e-12;

const LAST_TERM = /(?<=[\w)\]]) ([+-]) ([\d.]+(?:e-?\d+)?) (m|mm|in|deg|rad)$/;

export function typedValue(value: number, kind: Measure, system: UnitSystem): string {
  const settled = Math.abs(value) < ROUND_OFF ? 0 : value;
  const { symbol, factor } = displayUnit(kind, settled, system);
  return `${formatNumber(settled / factor, DIGITS)} ${symbol}`;
}

export const usesParameter = (typed: unknown, { numbers }: Scope): typed is string =>
  typeof typed === 'string' && typed.split(/\W+/).some((word) => numbers.has(word));

export class ShapeWriter {
  /** As it was before any change. */
  readonly shape: ShapeSettings;
  readonly scope: Scope;
  readonly system: UnitSystem;
  typed: TypedShape;

  constructor({ shape, typed }: SceneShape, scope: Scope, system: UnitSystem) {
    this.shape = shape;
    this.typed = typed as TypedShape;
    this.scope = scope;
    this.system = system;
  }

  /** `undefined` leaves the setting out. */
  set(key: Path, typed: unknown) {
    this.typed = withValueAt(this.typed, key, typed);
  }

  /** A formula stays, with the difference added to it, so the shape still follows its parameters. */
  change(key: Path, value: number, kind: Measure = 'length') {
    const typed = valueAt(this.typed, key);
    const shift = value - Number(valueAt(this.shape, key));
    if (Math.abs(shift) < ROUND_OFF) return;
    this.set(
      key,
      usesParameter(typed, this.scope)
        ? this.added(typed, shift, kind)
        : typedValue(value, kind, this.system),
    );
  }

  /** Sets x and y of the shape, or of one of its points. */
  place(key: Path, [x, y]: Point) {
    this.change([...key, 'x'], x);
    this.change([...key, 'y'], y);
  }

  added(formula: string, amount: number, kind: Measure = 'length'): string {
    const [term = '', sign = '+', size = '0', unit = 'm'] = LAST_TERM.exec(formula) ?? [];
    const rest = formula.slice(0, formula.length - term.length);
    const sum = amount + Number(sign + size) * parseUnit(unit).factor;
    if (Math.abs(sum) < ROUND_OFF) return rest;
    return `${rest} ${sum < 0 ? '-' : '+'} ${typedValue(Math.abs(sum), kind, this.system)}`;
  }
}

export const shapeAtIndex = ({ shapes }: Scene, index?: number) =>
  shapes.find((shape) => shape.index === index);

export const reshaping =
  (index: number, reshape: Reshape): SketchEdit =>
  (scene, system) => {
    const shape = shapeAtIndex(scene, index);
    if (!shape) return scene.document;
    const writer = new ShapeWriter(shape, scene.scope, system);
    reshape(writer);
    return withValueAt(scene.document, shapePath(index), writer.typed);
  };
