// STL surfaces in their place, and as the sketch shows them.
import type { Point, TriangleSurface } from '../geometry/barrier.ts';
import type { Triple } from '../geometry/region.ts';
import { runSource, type FileShape, type ImportedOutline } from './imported.ts';
import { rotated, signedArea } from './plane.ts';
import { toWorld } from './shape-outline.ts';

/** More would only blacken the picture. */
const MOST_SILHOUETTE_EDGES = 20_000;

/** Scales a point of the file, and turns it about x and then about y. */
function tilted({ angleX, angleY }: FileShape, scale: number, point: ArrayLike<number>): Triple {
  const [y, depth] = rotated([scale * point[1], scale * point[2]], angleX);
  const [z, x] = rotated([depth, scale * point[0]], angleY);
  return [x, y, z];
}

export function placedPoint(shape: FileShape, scale: number, point: ArrayLike<number>): Triple {
  const [x, y, z] = tilted(shape, scale, point);
  return [...toWorld(shape, [x, y]), z + shape.z];
}

/** A lone solid is named by whichever program wrote it. */
const solidsOf = ({ boundaries }: TriangleSurface) =>
  boundaries.map((key) => ({ key, name: boundaries.length > 1 ? key : undefined }));

export function placedSurface(surface: TriangleSurface, shape: FileShape, scale: number) {
  const vertices = new Float64Array(surface.vertices.length);
  for (let at = 0; at < vertices.length; at += 3)
    vertices.set(placedPoint(shape, scale, surface.vertices.subarray(at, at + 3)), at);
  const names = solidsOf(surface).map((solid) => runSource(shape, solid).boundary);
  const boundaries = [...new Set(names)];
  const numbers = names.map((name) => boundaries.indexOf(name));
  const boundaryOf = surface.boundaryOf.map((solid) => numbers[solid]);
  return { vertices, triangles: surface.triangles, boundaries, boundaryOf };
}

/** Seen along z: the edges at which the surface turns away, or ends. */
export function silhouetteOf(
  surface: TriangleSurface,
  shape: FileShape,
  scale: number,
): ImportedOutline {
  const { vertices, triangles, boundaryOf } = surface;
  const count = vertices.length / 3;
  const flat = Array.from({ length: count }, (_, n): Point => {
    const [x, y] = tilted(shape, scale, vertices.subarray(3 * n, 3 * n + 3));
    return [x, y];
  });
  const rim = new Map<number, number>();
  for (const facing of [true, false]) {
    const unpaired = new Map<number, number>();
    boundaryOf.forEach((solid, n) => {
      const corners = [...triangles.subarray(3 * n, 3 * n + 3)];
      if (signedArea(corners.map((corner) => flat[corner])) > 0 !== facing) return;
      corners.forEach((from, side) => {
        const to = corners[(side + 1) % 3];
        const key = Math.min(from, to) * count + Math.max(from, to);
        if (!unpaired.delete(key)) unpaired.set(key, solid);
      });
    });
    // The side that turns away is the one that the edge stands for.
    for (const [key, solid] of unpaired) rim.set(key, solid);
  }
  const solids = solidsOf(surface);
  const stride = Math.ceil(rim.size / MOST_SILHOUETTE_EDGES);
  const curves = [...rim]
    .filter((_, n) => n % stride === 0)
    .map(([key, solid]) => ({
      isClosed: false,
      runs: [{ ...solids[solid], points: [flat[Math.floor(key / count)], flat[key % count]] }],
    }));
  return { curves, solids };
}
