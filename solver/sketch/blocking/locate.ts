// What lies under the pointer.
import type { Point } from '../../geometry/barrier.ts';
import { cross, distance, encloses, least, minus, times } from '../plane.ts';
import { axisAlong, insideOf, outlineOf, pathOf, SIDES, type Block } from './layout.ts';
import { footOn } from './paths.ts';

const STARTS = [0.1, 0.3, 0.5, 0.7, 0.9];
const [NEWTON_STEPS, DIFFERENCE] = [6, 1e-4];

/** The shares of a block's two directions at which a point lies, by Newton's method. */
function sharesAt(block: Block, point: Point): Point {
  const inside = insideOf(block);
  const starts = STARTS.flatMap((u) => STARTS.map((v): Point => [u, v]));
  let [u, v] = least(starts, (start) => distance(inside(...start), point)) ?? starts[0];
  const within = (share: number) => Math.min(Math.max(share, 0), 1 - DIFFERENCE);
  for (let step = 0; step < NEWTON_STEPS; step++) {
    const here = inside(u, v);
    const [a, b] = [inside(u + DIFFERENCE, v), inside(u, v + DIFFERENCE)].map((beside) =>
      times(minus(beside, here), 1 / DIFFERENCE),
    );
    const [miss, area] = [minus(point, here), cross(a, b)];
    [u, v] = [within(u + (cross(miss, b) / area || 0)), within(v + (cross(a, miss) / area || 0))];
  }
  return [u, v];
}

/** The cut through a point that crosses the nearest side of its block. Undefined outside the blocks. */
export function cutThrough(blocks: Block[], point: Point) {
  const block = blocks.findIndex((own) => encloses(outlineOf(own), point));
  if (block < 0) return undefined;
  const side = least(SIDES, (own) => footOn(pathOf(blocks[block], own), point).distance) ?? 0;
  const axis = axisAlong(side);
  return { block, side, axis, share: sharesAt(blocks[block], point)[axis] };
}
