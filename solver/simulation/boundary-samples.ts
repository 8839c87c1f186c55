// Points on a region's boundaries, for what a model must know of them before there is a mesh.
import type { Barrier } from '../geometry/barrier.ts';
import { lerp, triple, type Region, type Triple } from '../geometry/region.ts';
import { minus, norm } from '../kernel/vector.kernel.ts';
import { finestWidth } from '../mesh/embedded/embedding.ts';
import { axisOf, forEachIndex, isHighSide } from '../mesh/frame.ts';
import { positionOf, type Root } from '../mesh/roots.ts';
import type { Surroundings } from '../physics/model.ts';

/** Along each side of a root, and at most on a barrier's boundary. */
const ALONG_SIDE = 9;
const MOST_ON_BARRIER = 64;

function onSide(root: Root, side: number) {
  const { dimensions, high } = root;
  const across = axisOf(side);
  const samples: ReturnType<Surroundings['samplesOn']> = [];
  forEachIndex(
    triple((axis) => (axis < dimensions && axis !== across ? ALONG_SIDE : 1)),
    (...index) => {
      const point = triple(
        (axis) =>
          high[axis] *
          (axis === across ? Number(isHighSide(side)) : (index[axis] + 0.5) / ALONG_SIDE),
      );
      const inner = point.with(across, point[across] + (isHighSide(side) ? -1 : 1)) as Triple;
      const position = positionOf(root, point).slice(0, dimensions);
      samples.push({ position, thickness: norm(minus(position, positionOf(root, inner))) });
    },
  );
  return samples;
}

function onBarrier({ form }: Barrier, boundary: string): number[][] {
  if ('surface' in form) {
    const { vertices, triangles, boundaries, boundaryOf } = form.surface;
    const stride = Math.ceil(boundaryOf.length / MOST_ON_BARRIER ** 2);
    return [...boundaryOf.keys()]
      .filter((n) => n % stride === 0 && boundaries[boundaryOf[n]] === boundary)
      .map((n) =>
        triple((axis) =>
          [0, 1, 2].reduce(
            (sum, corner) => sum + vertices[3 * triangles[3 * n + corner] + axis] / 3,
            0,
          ),
        ),
      );
  }
  const depth = form.sweep?.kind === 'extruded' ? (form.sweep.from + form.sweep.to) / 2 : 0;
  return form.loops.flatMap(({ points, boundaries }) =>
    points.flatMap((from, n) => {
      const to = points[(n + 1) % points.length];
      const shares = boundaries[n] === boundary ? [0.1, 0.3, 0.5, 0.7, 0.9] : [];
      return shares.map((share) => [
        lerp(from[0], to[0], share),
        lerp(from[1], to[1], share),
        depth,
      ]);
    }),
  );
}

export const boundarySampler =
  ({ barriers = [], dimensions }: Region, roots: Root[]): Surroundings['samplesOn'] =>
  (boundary) => {
    const fitted = roots.flatMap((root) =>
      root.patch.sides.flatMap((name, side) =>
        name === boundary && !root.links[side] ? onSide(root, side) : [],
      ),
    );
    const drawn = barriers.flatMap((barrier) => onBarrier(barrier, boundary));
    if (drawn.length === 0) return fitted;
    const [thickness, stride] = [finestWidth(roots), Math.ceil(drawn.length / MOST_ON_BARRIER)];
    const kept = drawn.filter((_, n) => n % stride === 0);
    return [
      ...fitted,
      ...kept.map((point) => ({ position: point.slice(0, dimensions), thickness })),
    ];
  };
