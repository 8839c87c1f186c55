// Affine maps from an entity's or a block's coordinates to the drawing's.
import { cross } from '../../geometry/space.ts';
import type { DxfRecord } from './records.ts';

/** The images of the three unit vectors, and of the origin. */
export interface Placement {
  axes: number[][];
  origin: number[];
}

const AXES = [0, 1, 2];

export const UNMOVED: Placement = {
  axes: AXES.map((axis) => AXES.map((other) => Number(axis === other))),
  origin: [0, 0, 0],
};

const unitVector = (vector: number[]) => vector.map((x) => x / Math.hypot(...vector));

export const placed = ({ axes: [a, b, c], origin }: Placement, [x, y, z]: number[]) => [
  origin[0] + a[0] * x + b[0] * y + c[0] * z,
  origin[1] + a[1] * x + b[1] * y + c[1] * z,
  origin[2] + a[2] * x + b[2] * y + c[2] * z,
];

export const within = (outer: Placement, inner: Placement): Placement => ({
  axes: inner.axes.map((axis) => placed({ ...outer, origin: UNMOVED.origin }, axis)),
  origin: placed(outer, inner.origin),
});

/** The plane of a flat entity, from its extrusion, by the DXF reference's arbitrary axis rule. */
export function planeOf(entity: DxfRecord): Placement {
  const extrusion = [entity.number(210), entity.number(220), entity.number(230, 1)];
  if (extrusion[0] === 0 && extrusion[1] === 0 && extrusion[2] >= 0) return UNMOVED;
  const normal = unitVector(extrusion);
  const isNearZ = Math.abs(normal[0]) < 1 / 64 && Math.abs(normal[1]) < 1 / 64;
  const first = unitVector(cross(UNMOVED.axes[isNearZ ? 1 : 2], normal));
  return { axes: [first, cross(normal, first), normal], origin: UNMOVED.origin };
}

/** Of one copy in an INSERT's array, which turns with the block but is not scaled. */
export function copyPlacement(insert: DxfRecord, base: number[], column: number, row: number) {
  const angle = (insert.number(50) * Math.PI) / 180;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const turned = {
    axes: [[cos, sin, 0], [-sin, cos, 0], UNMOVED.axes[2]],
    origin: insert.point(10),
  };
  const scales = AXES.map((axis) => insert.number(41 + axis) || 1);
  const shift = [column * insert.number(44), row * insert.number(45), 0];
  return within(within(planeOf(insert), turned), {
    axes: UNMOVED.axes.map((axis, n) => axis.map((x) => x * scales[n])),
    origin: shift.map((x, n) => x - scales[n] * base[n]),
  });
}
