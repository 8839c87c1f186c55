// A lit picture of triangles, by a depth buffer. Its size does not grow with their number.
import { reportProgress } from '../../case/progress.ts';
import type { Point } from '../../geometry/barrier.ts';
import { cross, dot, minus } from '../../geometry/space.ts';
import { HEIGHT, TOWARDS_EYE, WIDTH, type Frame } from './frame.ts';
import type { ImportPicture } from './messages.ts';

/** Samples along a pixel of the picture. */
const FINENESS = 2;
const TOWARDS_LAMP = [0.25, 0.72, 0.65];
const AMBIENT = 0.45;

export interface Facet {
  corners: number[][];
  part: number;
}

const twiceArea = (a: Point, b: Point, x: number, y: number) =>
  (b[0] - a[0]) * (y - a[1]) - (b[1] - a[1]) * (x - a[0]);

function lightOn([a, b, c]: number[][]): number {
  const normal = cross(minus(b, a), minus(c, a));
  const seen = Math.sign(dot(normal, TOWARDS_EYE)) / Math.hypot(...normal);
  return 255 * (AMBIENT + (1 - AMBIENT) * Math.max(0, seen * dot(normal, TOWARDS_LAMP) || 0));
}

export function shadingOf(
  { pixelOf }: Frame,
  count: number,
  facetAt: (index: number) => Facet,
): ImportPicture['shading'] {
  const width = FINENESS * WIDTH;
  const [light, parts] = [0, 1].map(() => new Uint8Array(width * FINENESS * HEIGHT));
  const nearest = new Float64Array(light.length).fill(-Infinity);
  for (let index = 0; index < count; index++) {
    if (index % 4096 === 0) reportProgress('Drawing the preview', index / count);
    const { corners, part } = facetAt(index);
    const [a, b, c] = corners.map(pixelOf).map(([x, y]): Point => [FINENESS * x, FINENESS * y]);
    const depths = corners.map((corner) => dot(corner, TOWARDS_EYE));
    const [whole, brightness] = [twiceArea(a, b, ...c), lightOn(corners)];
    for (let y = Math.ceil(Math.min(a[1], b[1], c[1])); y <= Math.max(a[1], b[1], c[1]); y++) {
      for (let x = Math.ceil(Math.min(a[0], b[0], c[0])); x <= Math.max(a[0], b[0], c[0]); x++) {
        const [u, v] = [twiceArea(b, c, x, y) / whole, twiceArea(c, a, x, y) / whole];
        const [at, depth] = [
          y * width + x,
          u * depths[0] + v * depths[1] + (1 - u - v) * depths[2],
        ];
        if (Math.min(u, v, 1 - u - v) >= -1e-9 && depth > nearest[at]) {
          [nearest[at], light[at], parts[at]] = [depth, brightness, part];
        }
      }
    }
  }
  return { width, light, parts };
}
