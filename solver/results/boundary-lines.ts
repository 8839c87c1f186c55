// The named boundaries of a 2D region at the start of a run, as they were drawn.
import type { Barrier, Loop, Point } from '../geometry/barrier.ts';
import { boundaryNames, type Patch, type Region } from '../geometry/region.ts';
import { loopsAtStart } from '../mesh/embedded/motion.ts';
import { axisOf, isHighSide } from '../mesh/frame.ts';

export interface BoundaryLines {
  name: string;
  /** Each lists x and y of its points. */
  lines: Float32Array[];
}

const CURVE_POINTS = 129;

function sideLine({ map, isStraight }: Patch, side: number): Point[] {
  const count = isStraight ? 2 : CURVE_POINTS;
  return Array.from({ length: count }, (_, index) => {
    const [across, along] = [Number(isHighSide(side)), index / (count - 1)];
    const [x, y] = axisOf(side) === 0 ? map(across, along, 0) : map(along, across, 0);
    return [x, y];
  });
}

/** Each run of edges that lie on one boundary. */
function stretchesOf({ points, boundaries }: Loop) {
  const stretches: { name: string; line: Point[] }[] = [];
  boundaries.forEach((name, edge) => {
    if (name !== stretches.at(-1)?.name) stretches.push({ name, line: [points[edge]] });
    stretches[stretches.length - 1].line.push(points[(edge + 1) % points.length]);
  });
  return stretches;
}

const barrierLines = (barrier: Barrier) => loopsAtStart(barrier).flatMap(stretchesOf);

export function boundaryLines(region: Region): BoundaryLines[] {
  const { patches, barriers = [], dimensions } = region;
  const sides = (dimensions === 2 ? patches : []).flatMap((patch) =>
    patch.sides.flatMap((name, side) =>
      name === undefined ? [] : { name, line: sideLine(patch, side) },
    ),
  );
  const byName = Map.groupBy([...sides, ...barriers.flatMap(barrierLines)], ({ name }) => name);
  return boundaryNames(region).flatMap((name) => {
    const lines = byName.get(name)?.map(({ line }) => new Float32Array(line.flat()));
    return lines ? { name, lines } : [];
  });
}
