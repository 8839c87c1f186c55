import type { Triple } from '../../geometry/region.ts';
import type { BandCell } from './band.ts';
import { along, cross, dot, length, meanOf, minus } from '../../geometry/space.ts';

/** By side, a cell's nodes in the order that makes the face's normal point out of a right-handed cell. */
const FACES = [
  [
    [2, 0],
    [1, 3],
    [0, 1],
    [3, 2],
  ],
  [
    [0, 4, 6, 2],
    [1, 3, 7, 5],
    [0, 1, 5, 4],
    [2, 6, 7, 3],
    [0, 2, 3, 1],
    [4, 5, 7, 6],
  ],
];

export const sidesOf = ({ root }: BandCell) => FACES[root.dimensions - 2];

export const cornersOf = (cell: BandCell, side: number) =>
  sidesOf(cell)[side].map((corner) => cell.nodes[corner].position);

/** The middle of a face, and its area vector, which points outwards. */
export function faceOf(cell: BandCell, side: number, state: 'home' | 'position') {
  const points = sidesOf(cell)[side].map((corner) => cell.nodes[corner][state]);
  const vector =
    points.length === 2
      ? cross(minus(points[1], points[0]), [0, 0, 2])
      : cross(minus(points[2], points[0]), minus(points[3], points[1]));
  return { middle: meanOf(points), vector: along([0, 0, 0], 0.5 * cell.root.handedness, vector) };
}

function measure(cell: BandCell, state: 'home' | 'position') {
  const centre: Triple = meanOf(cell.nodes.map((node) => node[state]));
  let [volume, surface, leastCone] = [0, 0, Infinity];
  for (let side = 0; side < sidesOf(cell).length; side++) {
    const { middle, vector } = faceOf(cell, side, state);
    const cone = dot(minus(middle, centre), vector);
    volume += cone;
    surface += length(vector);
    leastCone = Math.min(leastCone, cone);
  }
  return { volume, thickness: volume / surface, leastCone };
}

export const isMoved = ({ nodes }: BandCell) =>
  nodes.some(({ home, position }) => home !== position);

/** The time step follows a cell's thickness, which may fall to this share of what it was. */
const THINNEST = 0.3;

/** Of the volume. Two nodes that land on nearly the same point may pass each other by a hair. */
const OVERHANG = 0.01;

/** Whether the adjusted cell is thick enough, and every face looks away from its middle. */
export function isSound(cell: BandCell): boolean {
  if (!isMoved(cell)) return true;
  const { volume, thickness, leastCone } = measure(cell, 'position');
  return thickness >= THINNEST * measure(cell, 'home').thickness && leastCone >= -OVERHANG * volume;
}
