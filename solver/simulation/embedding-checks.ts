// What is wrong with a mesh that is adjusted to embedded boundaries.
import { counted, formatLength, formatPoint } from '../case/display.ts';
import { errorAt, warningAt, type Problem } from '../case/problem.ts';
import { isOutside } from '../mesh/embedded/band.ts';
import { faceOf } from '../mesh/embedded/cell-shape.ts';
import type { Embedding } from '../mesh/embedded/embedding.ts';
import { coveredLips } from '../mesh/embedded/lips.ts';
import { along } from '../geometry/space.ts';

/** Walls that meet at a wider angle make a corner, whose tip is always thinner than a cell. */
const SHARPEST_TIP = (10 * Math.PI) / 180;

function thinWarnings({ thinPlaces, walls, band }: Embedding): Problem[] {
  const all = [...thinPlaces, ...coveredLips(band, walls)];
  return [true, false].flatMap((isSolid) => {
    const places = all.filter(
      (place) => place.isSolid === isSolid && place.parallelism > Math.cos(SHARPEST_TIP),
    );
    if (places.length === 0) return [];
    const { point, thickness, cellSize } = places[places.length >> 1];
    const focus = point.slice(0, band.dimensions);
    const sizes = `${formatLength(thickness)} across at ${formatPoint(focus)}, less than a cell of ${formatLength(cellSize)}`;
    const message = isSolid
      ? `A lip is ${sizes}. The mesh follows it only roughly.`
      : `A passage is ${sizes}. The mesh closes it.`;
    const remedy = `Add ${counted(Math.ceil(Math.log2(cellSize / thickness)) + (isSolid ? 0 : 1), 'refinement level')}, use more cells, or make it ${isSolid ? 'thicker' : 'wider'}.`;
    return {
      ...warningAt(
        ['mesh', 'levels'],
        isSolid ? 'mesh/thin-lip' : 'mesh/narrow-passage',
        message,
        remedy,
      ),
      focus,
    };
  });
}

/** Gas on one side of a periodic join must not face a solid on the other. */
function periodicFaults({ band, walls }: Embedding): Problem[] {
  for (const cell of band.cells) {
    for (const [side, link] of cell.root.links.entries()) {
      if (!link || !isOutside(cell, side)) continue;
      const { middle } = faceOf(cell, side, 'home');
      const inside = along(middle, 1e-3, along(cell.centre, -1, middle));
      const beyond = along(along(along(middle, 1, middle), -1, inside), 1, link.shift);
      if (walls.isGas(inside) === walls.isGas(beyond)) continue;
      const focus = middle.slice(0, band.dimensions);
      const message = `A body crosses a periodic boundary at ${formatPoint(focus)}, and not its partner.`;
      return [
        {
          ...errorAt(
            ['sketch'],
            'geometry/not-periodic',
            message,
            'Move it clear of the boundary.',
          ),
          focus,
        },
      ];
    }
  }
  return [];
}

export function checkEmbedding(embedding: Embedding): Problem[] {
  if (embedding.holdsGas) return [...thinWarnings(embedding), ...periodicFaults(embedding)];
  const message = 'No cell of the mesh has its centre in the gas.';
  return [
    errorAt(['sketch'], 'geometry/no-gas', message, 'Make the solids smaller, or use more cells.'),
  ];
}

/** Whether a coarser mesh still lets the gas go where the finer one does. */
export const keepsPassages = (embedding: Embedding) =>
  checkEmbedding(embedding).every(({ code }) => code === 'mesh/thin-lip');
