// Which cells hold gas.
import type { Triple } from '../../geometry/region.ts';
import { isOutside, type Band, type BandCell } from './band.ts';
import { faceOf } from './cell-shape.ts';
import { between, distance, dot, minus, unit } from '../../geometry/space.ts';
import type { Walls } from './walls.ts';

/** Of a cell. Anything nearer a wall lies on it, so round-off in a drawing changes nothing. */
export const TOUCHING = 1e-6;

/** A solid, or a passage, that fits between the centres of two cells. */
export interface ThinPlace {
  isSolid: boolean;
  point: Triple;
  thickness: number;
  cellSize: number;
  /** The cosine of the angle between its two walls, which is 1 for a plate or a slot. */
  parallelism: number;
}

function nearerToWall(a: BandCell, b: BandCell): BandCell {
  if (Math.abs(a.clearance - b.clearance) > TOUCHING * a.size)
    return a.clearance < b.clearance ? a : b;
  // The same side all along a plate that runs half-way between two rows.
  return a.centre[0] + a.centre[1] + a.centre[2] < b.centre[0] + b.centre[1] + b.centre[2] ? a : b;
}

export const towardsWall = ({ centre }: BandCell, walls: Walls) =>
  unit(minus(walls.nearest(centre, Infinity)?.point ?? centre, centre));

/** Gas between a side of the mesh and the centre of an inactive cell, as in a throat at the axis. */
function passageAtSide(cell: BandCell, side: number, walls: Walls): ThinPlace[] {
  if (cell.isActive || !isOutside(cell, side)) return [];
  const { middle } = faceOf(cell, side, 'home');
  const point = between(middle, cell.centre, 1e-3);
  const wall = walls.isGas(point) && walls.nearest(middle, cell.size);
  if (!wall) return [];
  const parallelism = dot(unit(minus(middle, cell.centre)), towardsWall(cell, walls));
  return [{ isSolid: false, point, thickness: wall.distance, cellSize: cell.size, parallelism }];
}

/**
 * A cell is active if its centre is in the gas. Where a solid passes between two such centres, the
 * nearer cell is given up too, so that no plate or trailing edge is too thin to stop the flow.
 */
export function tagCells(band: Band, walls: Walls): ThinPlace[] {
  for (const cell of band.cells) {
    cell.isActive = cell.clearance > TOUCHING * cell.size && walls.isGas(cell.centre);
  }
  const places: ThinPlace[] = [];
  const givenUp = new Set<BandCell>();
  for (const cell of band.cells) {
    for (let side = 0; side < 2 * band.dimensions && cell.clearance < cell.size; side++) {
      const other = band.beside(cell, side);
      if (!other) places.push(...passageAtSide(cell, side, walls));
      if (other?.isActive !== cell.isActive || nearerToWall(cell, other) !== cell) continue;
      const gap = distance(cell.centre, other.centre);
      if (cell.clearance + other.clearance >= gap || cell.clearance <= TOUCHING * cell.size)
        continue;
      const share = walls.shareWithin(cell.centre, other.centre);
      if (share <= TOUCHING) continue;
      const point = between(cell.centre, other.centre, cell.clearance / gap + share / 2);
      const parallelism = -dot(towardsWall(cell, walls), towardsWall(other, walls));
      places.push({
        isSolid: cell.isActive,
        point,
        thickness: share * gap,
        cellSize: gap,
        parallelism,
      });
      if (cell.isActive) givenUp.add(cell);
    }
  }
  for (const cell of givenUp) cell.isActive = false;
  return places;
}
