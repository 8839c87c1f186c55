// Cuts an outline straight across at each of its corners, as suits a duct or a stepped chamber.
import type { Loop, Point } from '../../geometry/barrier.ts';
import { lerp } from '../../geometry/region.ts';
import { boxOf, cyclic, distance, sizeOf } from '../plane.ts';
import { placeAt, plain, pointOf } from './amount.ts';
import { allSides, endsOf, toleranceOf, type Block, type Division } from './layout.ts';
import { cornersOf } from './outline.ts';
import { split } from './split.ts';

/** Cuts that go round and round a hole without meeting themselves end here. */
const MOST_BLOCKS = 120;

/** Until the blocks' sizes are known. */
export const undivided = (): Division[] =>
  [0, 1].map(() => ({ cells: plain(16), ends: [undefined, undefined] }));

/** The places along x of the corners, of the ends of upright edges, and of the turns back. */
function stationsOf(loops: Loop[], tolerance: number): number[] {
  const places = loops.flatMap((loop) => {
    const { points } = loop;
    const way = (edge: number) => {
      const step = cyclic(points, edge + 1)[0] - cyclic(points, edge)[0];
      return Math.abs(step) > tolerance ? Math.sign(step) : 0;
    };
    const corners = new Set(cornersOf(loop));
    return points.filter((_, n) => corners.has(n) || way(n - 1) !== way(n)).map(([x]) => x);
  });
  return places.sort((a, b) => a - b).filter((x, n) => n === 0 || x - places[n - 1] > tolerance);
}

/** The pieces of a polygon that cross the space between two stations, each from left to right. */
function wallsBetween(points: Point[], left: number, right: number, tolerance: number): Point[][] {
  const middle = (left + right) / 2;
  return points.flatMap(([x], edge) => {
    if (x < middle === cyclic(points, edge + 1)[0] < middle) return [];
    const [first, step] = x < middle ? [edge, 1] : [edge + 1, -1];
    const reach = (from: number, by: number, end: number) => {
      const path: Point[] = [];
      for (let n = from; ; n += by) {
        const [point, before] = [cyclic(points, n), cyclic(points, n - by)];
        const beyond = Math.sign(end - middle) * (point[0] - end);
        const share = beyond > tolerance ? (end - before[0]) / (point[0] - before[0]) : 1;
        path.push(beyond < -tolerance ? point : [end, lerp(before[1], point[1], share)]);
        if (beyond >= -tolerance) return path;
      }
    };
    return [[...reach(first, -step, left).toReversed(), ...reach(first + step, step, right)]];
  });
}

/** Of a path from left to right. Its ends would not tell the top of a body from its bottom. */
function heightAt(path: Point[], x: number): number {
  const next = path.findIndex((point) => point[0] >= x);
  const [from, to] = [path[next - 1], path[next]];
  return lerp(from[1], to[1], (x - from[0]) / (to[0] - from[0]));
}

function blockBetween(floor: Point[], roof: Point[]): Block {
  const corners = [floor[0], floor[floor.length - 1], roof[roof.length - 1], roof[0]];
  const walls = [floor, roof].map((path) => ({
    curve: { shape: 'polyline' as const, through: path.slice(1, -1).map(placeAt) },
  }));
  return { corners: corners.map(placeAt), sides: [{}, {}, ...walls], divisions: undivided() };
}

/** Splits on until no upright side has a corner of another block, or of the outline, inside it. */
function conforming(blocks: Block[], marks: Point[]): Block[] | undefined {
  if (blocks.length > MOST_BLOCKS) return undefined;
  const tolerance = toleranceOf(blocks);
  const points = [...marks, ...blocks.flatMap(({ corners }) => corners.map(pointOf))];
  for (const { block, side } of allSides(blocks).filter((of) => of.side < 2)) {
    const [[x, low], [, high]] = endsOf(blocks[block], side).map(pointOf);
    const inside = points.find(
      (point) =>
        Math.abs(point[0] - x) <= tolerance &&
        Math.min(point[1] - low, high - point[1]) > tolerance,
    );
    if (inside) return conforming(split(blocks, block, 1, (inside[1] - low) / (high - low)), marks);
  }
  return blocks;
}

/** Blocks without boundaries or counts of cells. Undefined if the gas narrows to a point along x. */
export function slabsOf(loops: Loop[]): Block[] | undefined {
  const tolerance = 1e-7 * sizeOf(boxOf(loops.flatMap(({ points }) => points)));
  const stations = stationsOf(loops, tolerance);
  if (stations.length > MOST_BLOCKS) return undefined;
  const blocks = stations.slice(1).flatMap((right, n) => {
    const height = (path: Point[]) => heightAt(path, (stations[n] + right) / 2);
    const walls = loops
      .flatMap(({ points }) => wallsBetween(points, stations[n], right, tolerance))
      .sort((a, b) => height(a) - height(b));
    return walls.flatMap((roof, wall) => (wall % 2 ? [blockBetween(walls[wall - 1], roof)] : []));
  });
  const isPointed = (block: Block) =>
    [0, 1].some((side) => {
      const [low, high] = endsOf(block, side).map(pointOf);
      return distance(low, high) <= tolerance;
    });
  if (blocks.length === 0 || blocks.some(isPointed)) return undefined;
  return conforming(
    blocks,
    loops.flatMap((loop) => cornersOf(loop).map((n) => loop.points[n])),
  );
}
