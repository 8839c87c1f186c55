// A motor's propellant, which lies outside the mesh.
import { SurfaceBuilder } from '../solid/builders.ts';
import type { Bounds, PlaneChoice, Surface } from '../solid/shapes.ts';
import { circle, revolvedSlice, SEGMENTS } from './revolved.ts';

/** Of a radius: the grain stands back from the burning surface, which shows the field. */
const SETBACK = 0.002;

type Quad = [number, number][];

function shrunk(quad: Quad): Quad {
  const middle = [0, 1].map((axis) => quad.reduce((sum, corner) => sum + corner[axis] / 4, 0));
  return quad.map(([x, r]) => [
    x + Math.sign(middle[0] - x) * SETBACK * middle[1],
    r + Math.sign(middle[1] - r) * SETBACK * middle[1],
  ]);
}

export function grainSkin(grains: Quad[]): Surface {
  const skin = new SurfaceBuilder();
  for (const quad of grains.map(shrunk)) {
    const first = skin.pointCount;
    for (const [x, radius] of [...quad, quad[0]]) skin.points.push(...circle(x, radius).flat());
    for (let side = 0; side < quad.length; side++) {
      for (let segment = 0; segment < SEGMENTS; segment++) {
        const at = first + side * (SEGMENTS + 1) + segment;
        skin.add([at, at + 1, at + SEGMENTS + 2, at + SEGMENTS + 1], { id: 0, level: 0 }, 0);
      }
    }
  }
  return skin.build();
}

export function grainCut(grains: Quad[], bounds: Bounds, plane: PlaneChoice): Surface {
  const outlines = grains.map(([a, b, c, d]) => ({
    address: [0, 0, 0, 0, 0, 0, 0],
    cells: [1, 1, 1] as [number, number, number],
    nodes: Float64Array.from([a, b, d, c].flat()),
  }));
  return revolvedSlice(outlines, bounds, plane);
}
