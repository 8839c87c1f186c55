// Moving, turning and mirroring whole shapes, and their order.
import { withValueAt } from '../../case/edit.ts';
import { memberOf } from '../../case/shape.ts';
import { SHAPES, typedShapes } from '../../case/sketch-schema.ts';
import type { Point } from '../../geometry/barrier.ts';
import { boxAround } from '../outline.ts';
import { positionOf } from '../path.ts';
import { middleOf, minus, plus, rotated } from '../plane.ts';
import type { SceneShape } from '../scene.ts';
import { usesParameter, type Reshape, type ShapeWriter, type SketchEdit } from './writer.ts';

/** Between −π and π. */
const principal = (angle: number) => angle - 2 * Math.PI * Math.round(angle / (2 * Math.PI) - 1e-9);

/** What a shape turns about: a nose, an inlet or a centre. */
export const pivotOf = ({ shape, contours }: SceneShape): Point =>
  ['path', 'rectangle', 'file'].includes(shape.kind) && contours.length > 0
    ? middleOf(boxAround(contours))
    : positionOf(shape);

function carryPivot(writer: ShapeWriter, carry: (point: Point) => Point) {
  const { motion } = writer.shape;
  if (!('pivotX' in motion)) return;
  const [x, y] = carry([motion.pivotX, motion.pivotY]);
  writer.change(['motion', 'pivotX'], x);
  writer.change(['motion', 'pivotY'], y);
}

/** A motion that has just been chosen turns about the shape, and not about the origin. */
export const withOwnPivot =
  (shape: SceneShape): Reshape =>
  (writer) =>
    carryPivot(writer, () => pivotOf(shape));

export const moved =
  (by: Point): Reshape =>
  (writer) => {
    const { shape, typed, scope } = writer;
    const isPlain = !shape.x && !shape.y && !shape.angle && !shape.mirrored;
    // The points of a path read best as places in the case, so they move while they can.
    if (shape.kind === 'path' && isPlain && !usesParameter(JSON.stringify(typed.points), scope)) {
      for (const [n, point] of shape.points.entries())
        writer.place(['points', n], plus(positionOf(point), by));
    } else writer.place([], plus(positionOf(shape), by));
    carryPivot(writer, (point) => plus(point, by));
  };

export const turned =
  (centre: Point, angle: number): Reshape =>
  (writer) => {
    const carry = (point: Point) => plus(centre, rotated(minus(point, centre), angle));
    writer.place([], carry(positionOf(writer.shape)));
    writer.change(['angle'], principal(writer.shape.angle + angle), 'angle');
    carryPivot(writer, carry);
  };

/** Reverses x (axis 0) or y (axis 1) about a value of it. */
export const mirrored =
  (axis: 0 | 1, about: number): Reshape =>
  (writer) => {
    const { shape } = writer;
    const carry = ([x, y]: Point): Point => (axis === 0 ? [2 * about - x, y] : [x, 2 * about - y]);
    writer.place([], carry(positionOf(shape)));
    writer.change(['angle'], principal((axis === 0 ? Math.PI : 0) - shape.angle), 'angle');
    writer.set(['mirrored'], shape.mirrored ? undefined : true);
    carryPivot(writer, carry);
  };

const listing =
  (change: (shapes: unknown[]) => unknown[]): SketchEdit =>
  ({ document }) =>
    withValueAt(document, SHAPES, change(typedShapes(document)));

export const removing = (index: number) => listing((shapes) => shapes.toSpliced(index, 1));

export const reordering = (from: number, to: number) =>
  listing((shapes) => shapes.toSpliced(from, 1).toSpliced(to, 0, shapes[from]));

/** The copy follows the original. */
export const copying = (index: number) =>
  listing((shapes) => {
    const name = memberOf(shapes[index], 'name');
    const renamed = typeof name === 'string' ? { name: `${name} copy` } : {};
    return shapes.toSpliced(index + 1, 0, { ...(shapes[index] as object), ...renamed });
  });
