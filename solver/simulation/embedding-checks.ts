// What is wrong with a case's embedded boundaries, or with the mesh that is adjusted to them.
import { counted, formatLength, formatPoint } from '../case/display.ts';
import { errorAt, warningAt, type Problem } from '../case/problem.ts';
import type { Case } from '../case/schema.ts';
import { isMoving } from '../geometry/barrier.ts';
import type { Region } from '../geometry/region.ts';
import { isOutside } from '../mesh/embedded/band.ts';
import { faceOf } from '../mesh/embedded/cell-shape.ts';
import type { Embedding } from '../mesh/embedded/embedding.ts';
import { along, distance } from '../mesh/embedded/points.ts';

export function checkMotion(
  { run }: Case,
  { barriers = [], dimensions, isAxisymmetric }: Region,
): Problem[] {
  return barriers.filter(isMoving).flatMap(({ name, path, motion }) => {
    const fault = (message: string, remedy: string) =>
      errorAt([...path, 'motion'], 'geometry/bad-motion', message, remedy);
    const leavesAxis =
      motion?.kind === 'translation'
        ? motion.velocityY !== 0
        : motion?.kind === 'laws'
          ? motion.shiftY.constant !== 0 || motion.angle.constant !== 0
          : motion?.kind !== 'front';
    if (run.kind === 'steady')
      return fault(
        `A steady run cannot follow the motion of ${name}.`,
        'Make the run unsteady, or the shape fixed.',
      );
    if (dimensions === 3)
      return fault('Bodies move in 2D only.', `Fix ${name}, or solve the case in 2D.`);
    return isAxisymmetric && leavesAxis
      ? fault(
          'In an axisymmetric case a body can move only along the axis.',
          'Leave out its turning and its motion along y.',
        )
      : [];
  });
}

/** In cells. The tip of any sharp corner is thinner than a cell. */
const TIP_LENGTH = 6;

function thinWarnings({ thinPlaces, walls, band }: Embedding): Problem[] {
  return [true, false].flatMap((isSolid) => {
    const places = thinPlaces.filter(
      (place) =>
        place.isSolid === isSolid &&
        walls.corners.every(
          (corner) =>
            distance(corner, place.point) > TIP_LENGTH * place.cellSize ||
            place.thickness < 0.05 * distance(corner, place.point),
        ),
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

export const checkEmbedding = (embedding: Embedding) => [
  ...thinWarnings(embedding),
  ...periodicFaults(embedding),
];
