// The boundaries of a 3D mesh and the boxes of its blocks.
import { triple, type Patch, type Triple } from '../../geometry/region.ts';
import { axisOf, forEachIndex, isHighSide } from '../../mesh/frame.ts';
import { joinLines, SurfaceBuilder, type Line } from './builders.ts';
import { rimsBetween } from './embedded-faces.ts';
import type { BoundarySurface, Shell } from './shapes.ts';
import { sizeOf, type Survey, type SurveyedBlock } from './survey.ts';

function addSide(surface: SurfaceBuilder, block: SurveyedBlock, side: number, nodes: Float32Array) {
  const { cells } = block;
  const across = axisOf(side);
  const [a, b] = [0, 1, 2].filter((axis) => axis !== across);
  const strides = [1, cells[0], cells[0] * cells[1]];
  const firstCell = isHighSide(side) ? (cells[across] - 1) * strides[across] : 0;
  const [firstPoint, row] = [surface.pointCount, cells[a] + 1];
  for (const coordinate of nodes) surface.points.push(coordinate);
  forEachIndex([cells[a], cells[b], 1], (i, j) => {
    const point = firstPoint + i + row * j;
    const corners = [point, point + 1, point + row + 1, point + row];
    surface.add(corners, block, firstCell + i * strides[a] + j * strides[b]);
  });
}

function boundariesOf({ blocks }: Survey): BoundarySurface[] {
  const surfaces = new Map<string, SurfaceBuilder>();
  function surfaceOf(name: string) {
    const surface = surfaces.get(name) ?? new SurfaceBuilder();
    surfaces.set(name, surface);
    return surface;
  }
  for (const block of blocks) {
    block.sides.forEach((found, side) => {
      if (found) addSide(surfaceOf(found.boundary), block, side, found.nodes);
    });
    for (const { boundary, corners, cell } of block.faces) {
      const surface = surfaceOf(boundary);
      const points = corners.map((corner) => surface.points.push(...corner) / 3 - 1);
      surface.add(points, block, cell);
    }
  }
  return [...surfaces].map(([name, surface]) => ({ name, ...surface.build() }));
}

/** The points along the edge where two sides of a patch meet. */
function edgeBetween({ map, cells, isStraight }: Patch, sides: number[]): Triple[] {
  const steps = isStraight ? 2 : cells[3 - axisOf(sides[0]) - axisOf(sides[1])];
  return Array.from({ length: steps + 1 }, (_, step) =>
    map(
      ...triple((axis) => {
        const side = sides.find((candidate) => axisOf(candidate) === axis);
        return side === undefined ? step / steps : Number(isHighSide(side));
      }),
    ),
  );
}

/** The edges of the roots' boundary sides, but for those where a boundary goes on into another root. */
function rimsOf({ roots, bounds }: Survey): Line[] {
  const edges = roots.flatMap(({ patch }) =>
    patch.sides.flatMap((name, side) =>
      [...patch.sides.keys()]
        .filter((other) => name !== undefined && axisOf(other) !== axisOf(side))
        .map((other) => ({ patch, name, points: edgeBetween(patch, [side, other]) })),
    ),
  );
  const grain = 1e-7 * sizeOf(bounds);
  const byPlace = Map.groupBy(edges, ({ points }) =>
    points[points.length >> 1].map((place) => Math.round(place / grain)).join(),
  );
  return [...byPlace.values()]
    .filter(([first, ...others]) =>
      others.every(({ name, patch }) => name !== first.name || patch === first.patch),
    )
    .map(([{ points }]) => ({ coordinates: points.flat(), level: 0 }));
}

export const shellOf = (survey: Survey): Shell => ({
  bounds: survey.bounds,
  boundaries: boundariesOf(survey),
  rims: joinLines(
    survey.isEmbedded ? rimsBetween(survey.blocks.flatMap(({ faces }) => faces)) : rimsOf(survey),
  ),
  boxes: joinLines(
    survey.blocks.flatMap(({ edges, level, hasGas }) =>
      (hasGas ? edges : []).map((coordinates) => ({ coordinates, level })),
    ),
  ),
  levels: Uint8Array.from(survey.blocks, ({ level }) => level),
});
