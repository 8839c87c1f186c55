// A solution as functions of place. That of an axisymmetric flow may be revolved about x.
import type { Triple } from '../../geometry/region.ts';
import { length } from '../../geometry/space.ts';
import { sizeOf } from '../solid/survey.ts';
import type { Solution } from '../solution.ts';
import { cellFieldOf, nodalValuesOf } from './cell-fields.ts';
import { locatorOf } from './locator.ts';
import type { Stream } from './streamlines.ts';

/** NaN outside the flow. */
export type Sampler = (x: number, y: number, z: number) => number;

/** In radians: what counts as a cell round the axis. */
const TURN = 0.25;

export function samplerOf(solution: Solution, name?: string): Sampler {
  const [locator, field] = [locatorOf(solution), cellFieldOf(solution, name)];
  const atNodes = field.isOfBlocks ? undefined : nodalValuesOf(solution, name);
  const ofBlocks = atNodes ? [] : solution.blocks.map((_, id) => field.inBlock(id)[0]);
  const isRound = solution.isAxisymmetric;
  return (x, y, z) => {
    const isFound = isRound ? locator.find(x, Math.sqrt(y * y + z * z), 0) : locator.find(x, y, z);
    if (!isFound) return NaN;
    return atNodes ? locator.read(atNodes) : ofBlocks[locator.block];
  };
}

/** Without `isRevolved` an axisymmetric flow stays in its plane, on both sides of the axis. */
export function streamOf(solution: Solution, isRevolved: boolean): Stream {
  const { isAxisymmetric, dimensions, fields } = solution;
  const locator = locatorOf(solution);
  const { places, bounds } = locator.mesh;
  const components = ['velocityX', 'velocityY', isRevolved ? 'swirl' : 'velocityZ']
    .slice(0, isRevolved ? 3 : dimensions)
    .filter((name) => fields.some((field) => field.name === name))
    .map((name, axis) => {
      const values = nodalValuesOf(solution, name);
      if (!isAxisymmetric || axis === 0) return values;
      return values.map((value, node) =>
        places[3 * node + 1] > 1e-9 * sizeOf(bounds) ? value : 0,
      );
    });
  return ([x, y, z]) => {
    const radius = Math.hypot(y, z);
    if (!(isAxisymmetric ? locator.find(x, radius, 0) : locator.find(x, y, z))) return undefined;
    const [u, v, w = 0] = components.map((values) => locator.read(values));
    const speed = length([u, v, w]);
    if (!isAxisymmetric)
      return { velocity: [u, v, w], reach: speed / locator.cellsAlong([u, v, w]) };
    const [cos, sin] = radius > 0 ? [y / radius, z / radius] : [1, 0];
    const velocity: Triple = [u, v * cos - w * sin, v * sin + w * cos];
    const turning = radius > 0 ? Math.abs(w) / (TURN * radius) : 0;
    return { velocity, reach: speed / Math.max(locator.cellsAlong([u, v, 0]), turning) };
  };
}
