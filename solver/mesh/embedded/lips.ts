// Solids that hold the centres of cells, and yet are thinner than those cells.
import type { Band } from './band.ts';
import { distance, dot } from '../../geometry/space.ts';
import { towardsWall, type ThinPlace } from './tagging.ts';
import type { Walls } from './walls.ts';

/** Of a cell. A plate that was drawn one cell thick is not too thin. */
const THICK_ENOUGH = 0.99;

export function coveredLips(band: Band, walls: Walls): ThinPlace[] {
  const places: ThinPlace[] = [];
  for (const cell of band.cells) {
    for (let axis = 0; axis < band.dimensions && !cell.isActive; axis++) {
      const [before, after] = [band.beside(cell, 2 * axis), band.beside(cell, 2 * axis + 1)];
      if (!before?.isActive || !after?.isActive || walls.isGas(cell.centre)) continue;
      const cellSize = distance(before.centre, after.centre) / 2;
      const thickness = 2 * cellSize * walls.shareWithin(before.centre, after.centre);
      const parallelism = -dot(towardsWall(before, walls), towardsWall(after, walls));
      if (thickness > 0 && thickness < THICK_ENOUGH * cellSize)
        places.push({ isSolid: true, point: cell.centre, thickness, cellSize, parallelism });
    }
  }
  return places;
}
