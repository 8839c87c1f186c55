import { dot } from '../../../solver/geometry/space.ts';
import { triple, type Triple } from '../../../solver/geometry/region.ts';
import type { Surface } from '../../../solver/results/solid/shapes.ts';
import type { Point } from '../camera.ts';
import { keeps, type Cutaway } from '../../../solver/results/scene/cutaway.ts';
import { shifted, type Orbit } from '../../../solver/results/scene/orbit.ts';

export interface Hit {
  polygon: number;
  point: Triple;
  /** Grows towards the eye. */
  nearness: number;
}

/** The nearest polygon under a pixel. */
export function pickSurface(
  { points, polygons }: Pick<Surface, 'points' | 'polygons'>,
  orbit: Orbit,
  [x, y]: Point,
  cutaway?: Cutaway,
): Hit | undefined {
  // Each point, measured across the line of sight from where that passes.
  const sight = shifted(orbit, [orbit.width / 2 - x, orbit.height / 2 - y]).centre;
  const [across, up] = [orbit.right, orbit.up].map((direction) => {
    const [[dx, dy, dz], zero] = [direction, dot(sight, direction)];
    const places = new Float64Array(points.length / 3);
    for (let n = 0; n < places.length; n++)
      places[n] = dx * points[3 * n] + dy * points[3 * n + 1] + dz * points[3 * n + 2] - zero;
    return places;
  });
  const area = (a: number, b: number) => across[a] * up[b] - across[b] * up[a];

  let nearest: Hit | undefined;
  for (let at = 0, polygon = 0; at < polygons.length; at += polygons[at] + 1, polygon++) {
    for (let corner = 2; corner < polygons[at]; corner++) {
      const a = polygons[at + 1];
      const b = polygons[at + corner];
      const c = polygons[at + corner + 1];
      const whole = area(a, b) + area(b, c) + area(c, a);
      const ofA = area(b, c) / whole;
      const ofB = area(c, a) / whole;
      const ofC = area(a, b) / whole;
      if (whole === 0 || ofA < 0 || ofB < 0 || ofC < 0) continue;
      const point = triple(
        (n) => ofA * points[3 * a + n] + ofB * points[3 * b + n] + ofC * points[3 * c + n],
      );
      const nearness = dot(point, orbit.toward);
      if (nearness > (nearest?.nearness ?? -Infinity) && (!cutaway || keeps(cutaway, point)))
        nearest = { polygon, point, nearness };
    }
  }
  return nearest;
}
